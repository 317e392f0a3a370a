//! Messages and forms as accessible HTML.
