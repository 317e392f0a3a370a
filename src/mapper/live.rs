//! A mapper whose files can be swapped in while it is in use.

use std::fmt;
use std::sync::{Arc, Mutex, PoisonError, Weak};

use arc_swap::ArcSwap;

use super::api::Mapper;
use super::context::Context;
use crate::layer::Layer;
use crate::messages::Messages;
use crate::problem::Error;
use crate::raw::RawError;

/// A handle to a [`Mapper`] and its scopes that can read their files again while an app runs.
///
/// Calls never wait for a reload, and each sees either the old messages or the new. Clones share
/// one mapper.
///
/// ```
/// use fluent_error_msg::{Context, Layer, LiveMapper, Mapper, RawError};
///
/// # let folder = tempfile::tempdir()?;
/// # let file = folder.path().join("en.ftl");
/// std::fs::write(&file, "error-taken = Taken.")?;
/// let app = LiveMapper::new(Mapper::new().scope(Layer::load(&folder)?)?);
/// let signup = app.scope(Layer::new().limit(1))?;
///
/// std::fs::write(&file, "error-taken = Someone has that name.")?;
/// app.reload()?;
/// let messages = signup.map(&[RawError::new("taken")], &Context::new());
/// assert_eq!(messages.to_string(), "Someone has that name.");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct LiveMapper(Arc<Node>);

struct Node {
    current: ArcSwap<Mapper>,
    parent: Option<Arc<Node>>,
    /// Every node that stems from one `new`, parents first. Only writers take the lock.
    family: Arc<Mutex<Vec<Weak<Node>>>>,
}

impl LiveMapper {
    /// A handle that starts with `mapper`.
    pub fn new(mapper: Mapper) -> Self {
        let family = |root: &Weak<Node>| Arc::new(Mutex::new(vec![root.clone()]));
        Self(Arc::new_cyclic(|root| Node {
            current: ArcSwap::from_pointee(mapper),
            parent: None,
            family: family(root),
        }))
    }

    /// A child with one more layer, which is reloaded with the rest.
    ///
    /// # Errors
    ///
    /// As for [`Mapper::scope`].
    pub fn scope(&self, layer: Layer) -> Result<Self, Error> {
        let mut family = self.0.family.lock().unwrap_or_else(PoisonError::into_inner);
        let current = ArcSwap::from_pointee(self.0.current.load().scope(layer)?);
        let child = Arc::new(Node {
            current,
            parent: Some(Arc::clone(&self.0)),
            family: Arc::clone(&self.0.family),
        });
        family.retain(|node| node.strong_count() > 0);
        family.push(Arc::downgrade(&child));
        Ok(Self(child))
    }

    /// Reads again the files of the first mapper and of all its scopes, whichever of them this is.
    ///
    /// # Errors
    ///
    /// If any layer fails to load or build. All of them then keep their old messages.
    pub fn reload(&self) -> Result<(), Error> {
        let family = self.0.family.lock().unwrap_or_else(PoisonError::into_inner);
        let mut fresh: Vec<(Arc<Node>, Mapper)> = Vec::new();
        for node in family.iter().filter_map(Weak::upgrade) {
            let parent = node
                .parent
                .as_ref()
                .and_then(|parent| fresh.iter().find(|(known, _)| Arc::ptr_eq(known, parent)));
            let mapper = match parent {
                Some((_, parent)) => node.current.load().reloaded_on(parent.clone())?,
                None => node.current.load().reloaded()?,
            };
            fresh.push((node, mapper));
        }
        fresh.into_iter().for_each(|(node, mapper)| node.current.store(Arc::new(mapper)));
        Ok(())
    }

    /// The mapper as it is now. A later reload does not change it.
    pub fn current(&self) -> Mapper {
        Mapper::clone(&self.0.current.load())
    }

    /// [`Mapper::map`] on the mapper as it is now.
    pub fn map(&self, errors: &[RawError], context: &Context) -> Messages {
        self.0.current.load().map(errors, context)
    }
}

impl fmt::Debug for LiveMapper {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("LiveMapper").field(&self.current()).finish()
    }
}
