//! No text makes a figure panic. One that is read prints as text that reads back, has a picture and
//! a page, and gets verdicts with no fault of ours.
#![no_main]

use std::time::Duration;

use sfscc::{Budget, Error, ErrorKind, Figure};

fn is_no_fault(error: &Error) {
    assert_ne!(error.kind(), ErrorKind::Internal, "{error}");
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let figure = match Budget::new().time(Duration::from_secs(1)).run(|| Figure::parse(text)) {
        Ok(figure) => figure,
        Err(error) => return is_no_fault(&error),
    };
    assert_eq!(figure.to_string().parse(), Ok(figure.clone()));
    let proofs: Vec<_> =
        figure.prove_within(&Budget::new().time(Duration::from_millis(20))).collect();
    proofs.iter().filter_map(|proof| proof.reason()).for_each(is_no_fault);
    figure.picture().unwrap();
    figure.to_html(&proofs).unwrap();
});
