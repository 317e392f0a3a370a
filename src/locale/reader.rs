//! One language that a reader wants, with the offered locale that serves it.

use std::cell::OnceCell;

use super::data::Locale;
use super::matching::Matcher;
use super::recent::Served;
use super::tag::Tag;

pub(crate) struct Reader<'a> {
    tag: Tag,
    served: Served,
    offered: &'a Matcher,
    /// The reader's own region, which is looked up only if a value needs a formatter.
    region: OnceCell<Locale>,
}

impl<'a> Reader<'a> {
    /// `None` if no offered locale serves the tag.
    #[inline]
    pub(crate) fn new(tag: Tag, refused: &[Tag], offered: &'a Matcher) -> Option<Self> {
        Some(Self { tag, served: offered.serve(tag, refused)?, offered, region: OnceCell::new() })
    }

    /// A reader who wants the offered locale with this index.
    #[inline]
    pub(crate) fn of_offered(index: usize, offered: &'a Matcher) -> Self {
        let locale = &offered.locales()[index];
        let regional = locale.lineage().own.region.is_some();
        let served = Served {
            index,
            regional,
            ascii_digits: !regional || locale.formatters().has_ascii_digits(),
        };
        Self { tag: locale.tag(), served, offered, region: OnceCell::new() }
    }

    #[inline]
    pub(crate) fn tag(&self) -> Tag {
        self.tag
    }

    /// The index of the offered locale.
    #[inline]
    pub(crate) fn index(&self) -> usize {
        self.served.index
    }

    /// The offered locale.
    #[inline]
    pub(crate) fn locale(&self) -> &'a Locale {
        &self.offered.locales()[self.served.index]
    }

    #[inline]
    pub(super) fn has_ascii_digits(&self) -> bool {
        self.served.ascii_digits
    }

    /// Whose numbers, dates and lists this reader gets in a message of some locale.
    pub(crate) fn formats_in<'s>(&'s self, message: &'s Locale) -> &'s Locale {
        let (locale, other_region) =
            (self.locale(), self.tag.region != message.lineage().own.region);
        if !(self.served.regional && other_region && locale.same_language(message)) {
            message
        } else if locale.tag() == self.tag {
            locale
        } else {
            self.region.get_or_init(|| self.offered.recent.region(self.tag, self.offered.likely))
        }
    }
}
