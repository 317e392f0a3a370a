//! `examples/axum.rs`, served on a loopback socket of its own.

use std::net::{Ipv4Addr, SocketAddr};

use fluent_error_msg::http::ProblemDetails;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};

use crate::support::keys;

#[path = "../../../examples/axum.rs"]
#[expect(dead_code, reason = "its `main` takes a port from the command line")]
mod app;

async fn post(server: SocketAddr, content_type: &str, body: &str) -> (String, String) {
    let request = format!(
        "POST /bookings HTTP/1.1\r\nHost: {server}\r\nConnection: close\r\nAccept-Language: pl\r\n\
         Content-Type: {content_type}\r\nContent-Length: {}\r\n\r\n{body}",
        body.len()
    );
    let mut socket = TcpStream::connect(server).await.unwrap();
    socket.write_all(request.as_bytes()).await.unwrap();
    let mut response = String::new();
    socket.read_to_string(&mut response).await.unwrap();
    let (head, body) = response.split_once("\r\n\r\n").unwrap();
    (format!("{head}\r\n"), body.into())
}

#[tokio::test]
async fn every_refusal_is_in_the_clients_language() {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await.unwrap();
    let server = listener.local_addr().unwrap();
    tokio::spawn(axum::serve(listener, app::app().unwrap()).into_future());

    let json = "application/json";
    let cases: [(_, _, _, &[&str], _); 5] = [
        (json, r#"{"email": "x", "seats": 0}"#, 422, &["email", "min"], "Liczba miejsc"),
        (
            json,
            r#"{"email": "a@example.com", "seats": 4}"#,
            409,
            &["SoldOut"],
            "Zostały tylko 3 miejsca.",
        ),
        (json, r#"{"seats": "two"}"#, 422, &["type"], "Liczba miejsc"),
        (json, "{", 400, &["bad_request"], r##""pointer":"#""##),
        ("text/plain", "", 415, &["unsupported_media_type"], r##""pointer":"#""##),
    ];
    for (content_type, body, status, expected, words) in cases {
        let (head, body) = post(server, content_type, body).await;
        let length = format!("content-length: {}\r\n", body.len());
        crate::support::assert_mentions(&head, &[&format!("HTTP/1.1 {status}"), &length]);
        let problem: ProblemDetails = serde_json::from_str(&body).unwrap();
        assert_eq!((problem.status(), &keys(problem.messages())[..]), (status, expected));
        assert!(body.contains(words), "{body}");
        assert!(head.contains("content-language: pl\r\n"), "{head}");
    }
    let (head, _) = post(server, json, r#"{"email": "a@example.com", "seats": 3}"#).await;
    assert!(head.starts_with("HTTP/1.1 201"), "{head}");
}

#[test]
fn at_most_ten_lines_name_the_crate() {
    let names = ["fluent_error_msg", " http::", "(http::", "from::", "Mapper", "Layer"];
    let lines = include_str!("../../../examples/axum.rs").lines();
    let count = lines.filter(|line| names.iter().any(|name| line.contains(name))).count();
    assert!((1..=10).contains(&count), "{count}");
}
