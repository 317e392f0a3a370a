### Model-translated from English.

signup = أنشئ حسابك
    .submit = إنشاء الحساب
    .done = حسابك جاهز.

field-username = اسم المستخدم
    .error-required = اختر اسم مستخدم.
