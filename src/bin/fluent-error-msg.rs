//! The `fluent-error-msg` command.

fn main() -> std::process::ExitCode {
    fluent_error_msg::cli::main()
}
