### Arabic. Translated from English by a model, and not checked by a native speaker.

language-name = العربية
languages = اللغة

signup = التسجيل
    .title = أنشئ حسابك
    .lead = شاي طازج يصل إلى بابك كل شهر.
    .submit = إنشاء الحساب
    .done = مرحبًا، { $name }!
checkout = الدفع
    .title = أكمل طلبك
    .lead = هذا عرض تجريبي، ولن يُخصم أي مبلغ. استخدم البطاقة 4242424242424242.
    .submit = تأكيد الطلب
    .done = شكرًا، { $name }. الشاي في طريقه إليك.
taste = ذوقك
    .title = أخبرنا عن ذوقك
    .lead = نختار على أساسه شاي الشهر القادم.
    .submit = حفظ
    .done = شكرًا، { $name }. سجّلنا ذوقك.

field-username = اسم المستخدم
field-email = البريد الإلكتروني
field-password = كلمة المرور
field-repeat-password = تأكيد كلمة المرور
field-terms = أوافق على الشروط
    .error-required-true = وافق على الشروط للمتابعة.
field-name = الاسم الكامل
field-tins = عدد العلب
field-card = رقم البطاقة
field-delivery = التوصيل
field-address = العنوان
field-tea = الشاي المفضل
field-extras = الإضافات
    .hint = اختر اثنتين على الأكثر.
field-times = وقت الشرب
field-steep = مدة النقع الإضافية
    .hint = بالثواني، من مضاعفات 15. استخدم عددًا سالبًا لتقصيرها.

option-delivery-pickup = الاستلام من المتجر
option-delivery-post = بالبريد
option-tea-black = أسود
option-tea-green = أخضر
option-tea-herbal = أعشاب
option-extras-milk = حليب
option-extras-lemon = ليمون
option-extras-honey = عسل
option-times-morning = صباحًا
option-times-afternoon = بعد الظهر
option-times-evening = مساءً
