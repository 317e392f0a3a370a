//! What was worked out for recent readers' tags. Both tables have a fixed size, so headers cannot grow
//! the memory, and a newcomer takes the place of an earlier tag. No call waits for another.

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{OnceLock, RwLock};

use super::data::Locale;
use super::likely::Likely;
use super::tag::Tag;

/// How a reader's tag is served.
#[derive(Clone, Copy)]
pub(super) struct Served {
    /// Of the offered locale.
    pub(super) index: usize,
    /// Whether the reader has a region of that locale's language, and so formats of their own.
    pub(super) regional: bool,
    /// Whether those formats, if any, have the digits 0 to 9.
    pub(super) ascii_digits: bool,
}

/// A tag can stand in any of this many places.
const WAYS: usize = 4;
const TAGS: usize = 512;
const REGIONS: usize = 32;

const INDEX_BITS: u32 = u64::BITS - Tag::BITS - 2;
const UNSERVED: u64 = (1 << INDEX_BITS) - 1;

#[derive(Default)]
pub(super) struct Recent(OnceLock<Box<Tables>>);

struct Tables {
    /// Each a packed tag with its answer, so that one load reads both.
    served: [AtomicU64; TAGS],
    /// Regional locales, which keep their formatters.
    regions: [RwLock<Option<Locale>>; REGIONS],
    /// Counts evictions, so that they take the ways in turn.
    turn: AtomicU64,
}

impl Tables {
    fn evicted<'a, T>(&self, ways: &'a [T]) -> &'a T {
        &ways[self.turn.fetch_add(1, Relaxed) as usize % WAYS]
    }
}

#[inline]
fn ways<T>(table: &[T], packed: u64) -> &[T] {
    let hash = (packed.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 48) as usize;
    &table[hash % (table.len() / WAYS) * WAYS..][..WAYS]
}

impl Recent {
    #[inline]
    fn tables(&self) -> &Tables {
        self.0.get_or_init(|| {
            Box::new(Tables {
                served: [const { AtomicU64::new(0) }; TAGS],
                regions: [const { RwLock::new(None) }; REGIONS],
                turn: AtomicU64::new(0),
            })
        })
    }

    #[inline]
    pub(super) fn served(
        &self,
        tag: Tag,
        work_out: impl FnOnce() -> Option<Served>,
    ) -> Option<Served> {
        let Some(packed) = tag.packed() else { return work_out() };
        let ways = ways(&self.tables().served, packed);
        let mut entries = ways.iter().map(|way| way.load(Relaxed));
        if let Some(entry) = entries.find(|entry| entry >> (INDEX_BITS + 2) == packed) {
            let index = entry >> 2 & UNSERVED;
            let served = Served {
                index: index as usize,
                regional: entry & 2 != 0,
                ascii_digits: entry & 1 != 0,
            };
            return (index != UNSERVED).then_some(served);
        }
        let served = work_out();
        let answer = match served {
            Some(served) if served.index as u64 >= UNSERVED => return Some(served),
            Some(served) => {
                (served.index as u64) << 2
                    | u64::from(served.regional) << 1
                    | u64::from(served.ascii_digits)
            }
            None => UNSERVED << 2,
        };
        let free = ways.iter().find(|way| way.load(Relaxed) == 0);
        free.unwrap_or_else(|| self.tables().evicted(ways))
            .store(packed << (INDEX_BITS + 2) | answer, Relaxed);
        served
    }

    /// The locale of a regional reader, with the formatters that earlier calls have made.
    pub(super) fn region(&self, tag: Tag, likely: Likely) -> Locale {
        let Some(packed) = tag.packed() else { return Locale::of(tag, likely) };
        let (ways, mut free) = (ways(&self.tables().regions, packed), None);
        for way in ways {
            match way.try_read().as_deref() {
                Ok(Some(locale)) if locale.tag() == tag => return locale.clone(),
                Ok(None) => free = free.or(Some(way)),
                _ => {}
            }
        }
        let locale = Locale::of(tag, likely);
        if let Ok(mut way) = free.unwrap_or_else(|| self.tables().evicted(ways)).try_write() {
            *way = Some(locale.clone());
        }
        locale
    }
}
