//! How time and memory grow with the job.
//!
//! `cargo bench --bench scaling` times each job. With `-- --growth` each runs in processes of its
//! own, and a table gives the ratios of processor time and of peak memory (Linux only).

use std::process::Command;
use std::{env, fs};

use sfscc::{Cycle, Ex, Metric, Moebius, Symbol, Vector};

const TERMS: [usize; 2] = [10_000, 100_000];
const DIMENSIONS: [usize; 2] = [10, 100];

type Job = Box<dyn Fn()>;

fn job<T>(work: impl Fn() -> T + 'static) -> Job {
    Box::new(move || drop(divan::black_box(work())))
}

/// `1*x0*y + 2*x1*y + ...`
fn sum(terms: usize) -> Ex {
    let y = Symbol::new("y");
    (0..terms).map(|i| Symbol::new(format!("x{i}")) * y * (i + 1)).sum()
}

fn sphere(dimension: usize, radius: i64) -> Cycle {
    let center: Vector = (0..dimension).map(|i| Symbol::new(format!("x{i}")) * radius).collect();
    Cycle::sphere(center, radius).unwrap()
}

fn unit(dimension: usize, axis: usize) -> Vector {
    (0..dimension).map(|i| u8::from(i == axis)).collect()
}

/// Each entry prepares its input for a size, and gives the work on it.
macro_rules! jobs {
    ($($name:ident($n:ident in $sizes:ident) $prepare:block)*) => {
        $(
            #[divan::bench(args = $sizes, sample_count = 5)]
            fn $name(bencher: divan::Bencher, $n: usize) {
                bencher.bench_local($prepare);
            }
        )*
        const JOBS: &[(&str, [usize; 2], fn(usize) -> Job)] =
            &[$((stringify!($name), $sizes, |$n| $prepare)),*];
    };
}

jobs! {
    build(n in TERMS) { job(move || sum(n)) }
    parse(n in TERMS) {
        let text: String = (0..n).map(|i| format!(" + {}*x{i}*y", i + 1)).collect();
        job(move || text.parse::<Ex>().unwrap())
    }
    print(n in TERMS) {
        let sum = sum(n);
        job(move || sum.to_string())
    }
    normal(n in TERMS) {
        let quotient = sum(n) / Symbol::new("y") + 1;
        job(move || quotient.normal())
    }
    subs(n in TERMS) {
        let sum = sum(n);
        job(move || sum.subs([(Symbol::new("y"), Symbol::new("z") + 1)]).unwrap())
    }
    reflect_symbolic_sphere(n in DIMENSIONS) {
        let (sphere, mirror) = (sphere(n, 1), sphere(n, 2));
        job(move || sphere.reflect(&mirror).unwrap())
    }
    compose_maps(n in DIMENSIONS) {
        let shift = Moebius::translation(unit(n, 0), &Metric::euclidean(n)).unwrap();
        let inversion = Moebius::inversion(&Cycle::sphere(vec![1; n], 2).unwrap()).unwrap();
        job(move || &shift * &inversion)
    }
    sphere_through_points(n in DIMENSIONS) {
        let construction = Cycle::construct(&Metric::euclidean(n));
        let construction = (0..=n).fold(construction, |so_far, i| so_far.through(unit(n, i)));
        job(move || construction.solve().unwrap().unique().unwrap())
    }
}

/// The first number after `label` in a file of `/proc/self`.
fn reading(file: &str, label: &str) -> f64 {
    let text = fs::read_to_string(format!("/proc/self/{file}")).unwrap();
    text.split_once(label).unwrap().1.split_whitespace().next().unwrap().parse().unwrap()
}

/// Prints the seconds of processor time for one run, and the peak in MB above the idle library.
fn measure(prepare: fn(usize) -> Job, size: usize) {
    drop(sum(1));
    let idle = reading("status", "VmHWM:");
    let (work, seconds) = (prepare(size), || reading("schedstat", "") / 1e9);
    let (start, mut runs) = (seconds(), 0.0);
    while seconds() - start < 0.2 {
        work();
        runs += 1.0;
    }
    println!("{} {}", (seconds() - start) / runs, (reading("status", "VmHWM:") - idle) / 1024.0);
}

fn growth() {
    println!("| Job | Sizes | Time | Peak memory | The larger job |\n|---|---|--:|--:|--:|");
    for (name, sizes @ [small, large], _) in JOBS {
        let run = |size: usize| {
            let mut child = Command::new(env::current_exe().unwrap());
            let output = child.args(["--measure", name, &size.to_string()]).output().unwrap();
            assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
            let text = String::from_utf8(output.stdout).unwrap();
            text.split_whitespace().map(|x| x.parse().unwrap()).collect::<Vec<f64>>()
        };
        // A busy machine only ever adds time.
        let [before, after] = sizes
            .map(|size| (0..5).map(|_| run(size)).min_by(|a, b| a[0].total_cmp(&b[0])).unwrap());
        let [time, memory] = [0, 1].map(|i| after[i] / before[i]);
        let cost = format!("{:.1} ms, {:.1} MB", 1e3 * after[0], after[1]);
        println!("| `{name}` | {small}, {large} | {time:.0} | {memory:.0} | {cost} |");
    }
}

fn main() {
    match &env::args().skip(1).collect::<Vec<_>>()[..] {
        [flag, name, size] if flag == "--measure" => {
            let (_, _, prepare) = JOBS.iter().find(|job| job.0 == name).unwrap();
            measure(*prepare, size.parse().unwrap());
        }
        arguments if arguments.iter().any(|flag| flag == "--growth") => growth(),
        _ => divan::main(),
    }
}
