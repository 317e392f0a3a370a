//! The parts of the markup that have a class.

use crate::problem::Severity;

/// A part of the markup, whose class [`Html::class`](super::Html::class) can set. Each names its default.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Part {
    /// `error-summary`: the box of the summary.
    Summary,
    /// `error-summary-heading`: its heading.
    SummaryHeading,
    /// `error-summary-list`: its list.
    SummaryList,
    /// `field-messages`: the box of a field's messages.
    Messages,
    /// `field-error`: a message in that box that is an error.
    Error,
    /// `field-warning`: one that is a warning.
    Warning,
    /// `field-info`: one that is a hint.
    Info,
    /// `field-label`: a label or legend.
    Label,
    /// `field-input`: an input, text area or select.
    Input,
    /// `field-invalid`: added to an input that shows an error.
    InvalidInput,
    /// `form`: a generated form.
    Form,
    /// `field`: in it, the box around a label, its input and its messages.
    Field,
    /// `field-group`: in it, the fieldset of a nested model, a list, radio buttons or checkboxes.
    Group,
    /// `form-submit`: its button.
    Submit,
    /// `field-hint`: in it, the hint of a field or option.
    Hint,
    /// `field-choice`: in it, the box around one radio button or checkbox of a group and its label.
    Choice,
}

impl Part {
    pub(super) fn of(severity: Severity) -> Self {
        match severity {
            Severity::Error => Self::Error,
            Severity::Warning => Self::Warning,
            Severity::Info => Self::Info,
        }
    }

    pub(super) fn default_class(self) -> &'static str {
        match self {
            Self::Summary => "error-summary",
            Self::SummaryHeading => "error-summary-heading",
            Self::SummaryList => "error-summary-list",
            Self::Messages => "field-messages",
            Self::Error => "field-error",
            Self::Warning => "field-warning",
            Self::Info => "field-info",
            Self::Label => "field-label",
            Self::Input => "field-input",
            Self::InvalidInput => "field-invalid",
            Self::Form => "form",
            Self::Field => "field",
            Self::Group => "field-group",
            Self::Submit => "form-submit",
            Self::Hint => "field-hint",
            Self::Choice => "field-choice",
        }
    }
}
