//! One model's rules as those of another's field.

use super::builder::Rules;
use super::field::Field;
use super::types::Holds;

/// Nested models.
impl<T: 'static, V: ?Sized + 'static> Field<T, V> {
    /// Applies another type's rules, given by value or reference. `None` passes.
    pub fn nested<U: 'static>(self, rules: impl Into<Rules<U>>) -> Self
    where
        V: Holds<U>,
    {
        let rules = rules.into();
        self.step(rules.root.outline(), rules.has_async(), move |value, _, run| {
            if let Some(inner) = value.held() {
                rules.run(inner, run);
            }
        })
    }
}
