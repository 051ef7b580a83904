//! GiNaC from Rust, with no geometry.

use sfscc::{Ex, Matrix, lsolve, symbols};

fn main() -> sfscc::Result<()> {
    let [a, x, y, z] = symbols(["a", "x", "y", "z"]);

    println!("2^100 = {}", Ex::from(2).pow(100));
    println!("Pi = {}", Ex::pi().evalf(40)?);
    println!("(x + y)^4 = {}", (x + y).pow(4).expand());
    println!("x^6 - 1 = {}", (x.pow(6) - 1).factor());
    println!("(x*sin(x))' = {}", (x * x.sin()).diff(x)?);
    println!("tan(x) = {}", x.tan().series(x, 0, 8)?);

    let nested: Ex = "sqrt(5 + 2*sqrt(6))".parse()?;
    println!("{nested} = {}", nested.normal());

    let vandermonde = Matrix::new([x, y, z].map(|t| [Ex::ONE, t.into(), t * t]))?;
    println!("det {vandermonde} = {}", vandermonde.det()?.factor());

    let solution = lsolve([(a * x + y).equals(1), (x - y).equals(a)], [x, y])?.unique()?;
    println!("a*x + y = 1 and x - y = a give x = {}, y = {}", solution[0], solution[1]);

    // `Some(true)` is a proof and `Some(false)` a refutation; `None` would mean "cannot tell".
    for claim in [(2 * x).sin().equals(2 * x.sin() * x.cos()), (x * x).sqrt().equals(x)] {
        println!("{claim}: {:?}", claim.holds());
    }
    Ok(())
}
