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

option-delivery-pickup = الاستلام من المتجر
option-delivery-post = بالبريد
