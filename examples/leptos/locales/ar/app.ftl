### Model-translated from English.

field-email = البريد الإلكتروني
field-password = كلمة المرور
field-budget = الميزانية الشهرية

error-not-sent = تعذّر إرسال النموذج. حاول مرة أخرى بعد قليل.
