fn main() -> std::process::ExitCode {
    fanetscope::run()
}
