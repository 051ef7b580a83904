//! `sfscc-probe COMMAND ARGUMENT...` prints a line for each argument: the result, or the refusal.

use std::env;
use std::error::Error;

use sfscc::with_ginac;

#[cxx::bridge]
mod probe {
    unsafe extern "C++" {
        include!("probe.h");

        #[namespace = "sfscc"]
        type Ex = sfscc::Ex;

        /// As GiNaC prints it.
        fn printed(x: &Ex) -> Result<String>;
        fn there_and_back(x: &Ex, expands: bool) -> Result<Box<Ex>>;
        /// By the `realsymbol` σ of the C++ code.
        fn differentiated(x: &Ex) -> Result<Box<Ex>>;
        /// One of those that the C++ code builds.
        fn own_expression(name: &str) -> Result<Box<Ex>>;
        /// A line for each entry of the archive.
        fn entries_of(path: &str) -> Result<String>;
    }
}

fn answer(command: &str, argument: &str) -> Result<String, Box<dyn Error>> {
    Ok(match command {
        "print" => probe::printed(&argument.parse()?)?,
        "return" => probe::there_and_back(&argument.parse()?, false)?.to_string(),
        "expand" => probe::there_and_back(&argument.parse()?, true)?.to_string(),
        "differentiate" => probe::differentiated(&argument.parse()?)?.to_string(),
        "own" => probe::own_expression(argument)?.to_string(),
        "read" => probe::entries_of(argument)?.trim_end().into(),
        _ => panic!("no command {command}"),
    })
}

fn main() {
    let command = env::args().nth(1).expect("a command");
    for argument in env::args().skip(2) {
        let result = match command.as_str() {
            "unlocked" => answer("print", &argument),
            _ => with_ginac(|| answer(&command, &argument)).expect("no budget runs out"),
        };
        println!("{}", result.unwrap_or_else(|refusal| format!("refused: {refusal}")));
    }
}
