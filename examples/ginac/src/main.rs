//! Hands expressions to GiNaC code of our own, and goes on with its results in sfscc.

use std::error::Error;
use std::thread;

use sfscc::{Cycle2D, Ex, Symbol, symbols, with_ginac};

#[cxx::bridge]
mod own {
    unsafe extern "C++" {
        include!("own.h");

        #[namespace = "sfscc"]
        type Ex = sfscc::Ex;

        fn envelope(family: &Ex, parameter: &Ex) -> Result<Box<Ex>>;
        fn volume_of_ball(dimension: &Ex) -> Result<Box<Ex>>;
    }
}

type Result<T> = std::result::Result<T, Box<dyn Error + Send + Sync>>;

// Each call of the C++ goes through `with_ginac`, so these two are safe on any thread.

fn envelope(family: &Ex, parameter: Symbol) -> Result<Ex> {
    Ok(*with_ginac(|| own::envelope(family, &parameter))??)
}

fn volume_of_ball(dimension: impl Into<Ex>) -> Result<Ex> {
    Ok(*with_ginac(|| own::volume_of_ball(&dimension.into()))??)
}

fn main() -> Result<()> {
    // The circles about (t, 0) with the radius t/2 touch two lines through the origin.
    let [u, v, t] = symbols(["u", "v", "t"]);
    let on_circle = Cycle2D::circle((t, 0), t / 2)?.passing((u, v))?;
    let lines = envelope(&(on_circle.lhs() - on_circle.rhs()), t)?;
    println!("The envelope is {}", lines.factor().equals(0));
    let on_line = lines.subs([(v, u * (Ex::pi() / 6).tan())])?.equals(0);
    println!("It holds the line at 30 degrees: {}", on_line.decide().verdict());

    let threads = [2, 3, 4, 5].map(|n| (n, thread::spawn(move || volume_of_ball(n))));
    for (n, thread) in threads {
        let volume = thread.join().expect("the thread does not panic")?;
        println!("A ball in {n} dimensions has the volume {}", volume.normal());
    }

    // GiNaC leaves `tgamma(n/2 + 1)` as it is, and sfscc has no such function.
    if let Err(refusal) = volume_of_ball(Symbol::positive("n")) {
        println!("In n dimensions: {refusal}");
    }
    Ok(())
}
