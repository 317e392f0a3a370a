//! One question to the async rules of a field, asked once however many checks wait for it.

use std::future::poll_fn;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError, Weak};
use std::task::{Context, Poll, Wake, Waker};

use futures_util::future::BoxFuture;

use crate::raw::RawError;

/// Stands for one value of one field of one form. It is compared by address.
#[derive(Debug, Default)]
pub(super) struct Ticket {
    /// Weak, so that dropping every check cancels the request, and the next check asks again.
    request: Mutex<Weak<Request>>,
    answer: OnceLock<Vec<RawError>>,
}

pub(super) struct Request {
    future: Mutex<BoxFuture<'static, Vec<RawError>>>,
    waiting: Arc<Waiting>,
}

#[derive(Default)]
struct Waiting(Mutex<Vec<Waker>>);

impl Ticket {
    pub(super) fn answer(&self) -> Option<&[RawError]> {
        self.answer.get().map(Vec::as_slice)
    }

    /// The request that is on its way.
    pub(super) fn request(&self) -> Option<Arc<Request>> {
        locked(&self.request).upgrade()
    }

    pub(super) fn start(&self, future: BoxFuture<'static, Vec<RawError>>) -> Arc<Request> {
        let request = Arc::new(Request { future: Mutex::new(future), waiting: Arc::default() });
        *locked(&self.request) = Arc::downgrade(&request);
        request
    }

    /// Drives the request until the ticket has its answer.
    pub(super) async fn wait(&self, request: Arc<Request>) {
        let wakes_all = Waker::from(Arc::clone(&request.waiting));
        poll_fn(|context| {
            let mut future = locked(&request.future);
            if self.answer().is_none() {
                request.waiting.add(context.waker());
                let poll = future.as_mut().poll(&mut Context::from_waker(&wakes_all));
                _ = self.answer.set(std::task::ready!(poll));
                wakes_all.wake_by_ref();
            }
            Poll::Ready(())
        })
        .await;
    }
}

impl Waiting {
    fn add(&self, waker: &Waker) {
        let mut wakers = locked(&self.0);
        if !wakers.iter().any(|known| known.will_wake(waker)) {
            wakers.push(waker.clone());
        }
    }
}

impl Wake for Waiting {
    fn wake(self: Arc<Self>) {
        let wakers = std::mem::take(&mut *locked(&self.0));
        wakers.into_iter().for_each(Waker::wake);
    }
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
