//! A JSON API with validated bodies, domain errors and catalogs of its own. Every refusal is in the
//! client's language.
//!
//! ```text
//! cargo run --example axum --features axum [-- PORT]
//! curl -i 127.0.0.1:3000/bookings -H 'Accept-Language: de' --json '{"email": "x", "seats": 0}'
//! curl -i 127.0.0.1:3000/bookings -H 'Accept-Language: pl' --json '{"email": "a@example.com", "seats": 4}'
//! ```

use std::error::Error;
use std::net::Ipv4Addr;

use axum::extract::State;
use axum::http::StatusCode;
use axum::routing::post;
use axum::{Json, Router};
use fluent_error_msg::{Layer, Mapper, from, http};
use include_dir::{Dir, include_dir};
use validator::Validate;

static LOCALES: Dir = include_dir!("$CARGO_MANIFEST_DIR/examples/axum-locales");

#[derive(serde::Deserialize, Validate)]
struct Booking {
    #[validate(email)]
    email: String,
    #[validate(range(min = 1, max = 8))]
    seats: u8,
}

#[derive(Debug, serde::Serialize, thiserror::Error)]
enum BookingError {
    #[error("only {left} seats are left")]
    SoldOut { left: u8 },
}

#[derive(Clone)]
struct Theatre {
    free_seats: u8,
}

impl Theatre {
    fn reserve(&self, seats: u8) -> Result<(), BookingError> {
        if seats > self.free_seats {
            Err(BookingError::SoldOut { left: self.free_seats })
        } else {
            Ok(())
        }
    }
}

impl<T: Validate> http::Validator<T> for Theatre {
    fn validate(&self, body: &T) -> Result<(), http::Rejection> {
        Ok(body.validate().map_err(|errors| from::validator_serde(&errors))?)
    }
}

impl From<BookingError> for http::Rejection {
    fn from(error: BookingError) -> Self {
        Self::new(from::serialize(&error)).with_status(409)
    }
}

async fn book(
    State(theatre): State<Theatre>,
    http::Valid(Json(booking)): http::Valid<Json<Booking>>,
) -> Result<StatusCode, http::Rejection> {
    theatre.reserve(booking.seats)?;
    Ok(StatusCode::CREATED)
}

pub(crate) fn app() -> Result<Router, Box<dyn Error>> {
    let files = LOCALES.files().map(|file| (file.path(), file.contents()));
    let mapper = Mapper::new().scope(Layer::from_files(files)?)?;
    let routes = Router::new().route("/bookings", post(book));
    Ok(routes.layer(http::Localize::new(mapper)).with_state(Theatre { free_seats: 3 }))
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn Error>> {
    let port = std::env::args().nth(1).map_or(Ok(3000), |port| port.parse())?;
    let listener = tokio::net::TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await?;
    println!("Listening on http://{}", listener.local_addr()?);
    Ok(axum::serve(listener, app()?).await?)
}
