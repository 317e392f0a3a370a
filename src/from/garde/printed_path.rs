//! A path of `garde`, read through `Display`.

use std::fmt::{self, Display, Write};

use crate::from::paths::unraw;
use crate::raw::{FieldPath, Segment};

/// `garde` does not quote a map's key that holds a dot, but it writes each key in one piece.
struct Pieces(Vec<String>);

impl Write for Pieces {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        self.0.push(piece.into());
        Ok(())
    }
}

pub(super) fn read(path: &dyn Display) -> FieldPath {
    let mut pieces = Pieces(Vec::new());
    // What was written before a failure is still the way to the field.
    _ = write!(pieces, "{path}");
    let pieces: Vec<&str> = pieces.0.iter().map(String::as_str).collect();
    from_pieces(&pieces).unwrap_or_else(|| {
        let path = FieldPath::from(pieces.concat());
        let segments = path.segments().map(|segment| match segment {
            Segment::Name(name) => Segment::Name(unraw(&name).to_owned().into()),
            index => index,
        });
        segments.collect()
    })
}

/// `None` unless the pieces are `garde`'s. A single one can be a whole path that was printed before.
fn from_pieces(pieces: &[&str]) -> Option<FieldPath> {
    let mut rest = Some(pieces).filter(|pieces| pieces.len() > 1)?;
    let mut segments = Vec::new();
    loop {
        let (segment, after) = match rest {
            [] => return Some(segments.into_iter().collect()),
            ["", after @ ..] => (None, after),
            ["[", index, "]", after @ ..] => (Some(Segment::Index(index.parse().ok()?)), after),
            [".", name, after @ ..] => (Some(Segment::Name(unraw(name).into())), after),
            [name, after @ ..] if rest.len() == pieces.len() => {
                (Some(Segment::Name(unraw(name).into())), after)
            }
            _ => return None,
        };
        segments.extend(segment);
        rest = after;
    }
}
