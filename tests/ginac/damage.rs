//! Files that are cut short, damaged or made to do harm.

use std::fs;

use sfscc::{Archive, ErrorKind};

use crate::archives::{expected, fixture};
use crate::builder::*;

fn fixtures() -> impl Iterator<Item = Vec<u8>> {
    expected().into_iter().map(|(name, _)| fs::read(fixture(&name)).unwrap())
}

#[test]
fn a_file_that_is_cut_anywhere_is_an_error() {
    for bytes in fixtures() {
        for length in 0..bytes.len() {
            let error = Archive::from_bytes(&bytes[..length]).unwrap_err().to_string();
            assert!(error.contains(if length < 4 { "GARC" } else { "cut short" }), "{error}");
        }
    }
}

#[test]
fn a_changed_bit_is_never_a_fault_of_ours() {
    let (mut rng, mut refused) = (fastrand::Rng::with_seed(1), 0);
    for original in fixtures() {
        for place in 0..original.len() {
            let mut bytes = original.clone();
            bytes[place] ^= 1 << rng.u8(..8);
            let errors = Archive::from_bytes(&bytes).map_or_else(
                |error| vec![error],
                |archive| archive.entries().filter_map(|(_, x)| x.err().cloned()).collect(),
            );
            assert!(errors.iter().all(|error| error.kind() != ErrorKind::Internal), "{errors:?}");
            refused += errors.len();
        }
    }
    assert!(refused > 1000);
}

#[test]
fn a_wrong_frame_is_named() {
    for (bytes, cause) in [
        (&b"%PDF-1.4"[..], "does not start with GARC"),
        (b"GARC\x04\0\0\0", "version 4"),
        (b"GARC\x03\xff\xff\xff\xff\x0f", "cut short"),
        (b"GARC\x03\xff\xff\xff\xff\x7f", "past 32 bits"),
        (b"GARC\x03\x80\x80\x80\x80\x80\0", "past 32 bits"),
        (b"GARC\x03\x01a\0\x01\0\0\0", "a node that is not there"),
        (b"GARC\x03\x01a\0\x01\x01\0\0", "a string that is not there"),
        (b"GARC\x03\x01a\0\0\x01\x01\x03\0", "refers to itself"),
        (b"GARC\x03\x01a\0\0\x01\x01\x05\0", "unknown type"),
        (b"GARC\x03\x01a\0\0\x01\x01\x02\0", "no class"),
        (b"GARC\x03\0\0\0GARC", "more bytes"),
    ] {
        let error = Archive::from_bytes(bytes).unwrap_err();
        assert!(error.to_string().contains(cause), "{bytes:?}: {error}");
    }
    assert_eq!(Archive::from_bytes(b"GARC\x03\0\0\0\r\n"), Ok(Archive::new()));
}

/// The lines of a file with this entry, and then a sound one.
fn beside_a_sound_entry(harmful: impl FnOnce(&mut Builder) -> u32) -> Vec<String> {
    let mut file = Builder::default();
    let (harmful, sound) = (harmful(&mut file), file.number("7"));
    file.entry("harmful", harmful);
    file.entry("sound", sound);
    file.lines()
}

#[test]
fn an_entry_that_stands_for_too_much_is_refused_and_the_next_is_read() {
    type Step = fn(&mut Builder, u32) -> u32;
    let steps: [(usize, Step); 5] = [
        (60, |file, x| file.power(x, x)),
        (60, |file, x| file.list(&[x, x])),
        (50_000, |file, x| file.call("sin", &[x])),
        (300, |file, x| file.list(&[x])),
        (3, |file, _| {
            let (base, exponent) = (file.number("3"), file.number("999999999999"));
            file.power(base, exponent)
        }),
    ];
    for (count, step) in steps {
        let lines = beside_a_sound_entry(|file| {
            let x = file.symbol("x");
            (0..count).fold(x, |x, _| step(file, x))
        });
        assert_lines(&lines, &["past the limit", "sound: 7"]);
    }
}

#[test]
fn long_numbers_and_long_names_count_each_time() {
    let mut file = Builder::default();
    let (base, exponent) = (file.number("3"), file.number("1000000"));
    let long = file.power(base, exponent);
    (0..1000).for_each(|_| file.entry("x", long));
    let archive = Archive::from_bytes(&file.bytes()).unwrap();
    assert!((1..100).contains(&archive.entries().filter(|(_, value)| value.is_ok()).count()));

    let name = "x".repeat(100_000);
    (0..1000).for_each(|_| file.entry(&name, base));
    assert_eq!(Archive::from_bytes(&file.bytes()).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn a_matrix_is_not_made_on_the_word_of_its_size() {
    for side in [0, 65_536, u32::MAX] {
        let sides = [("row", Unsigned(side)), ("col", Unsigned(side))];
        let lines = beside_a_sound_entry(|file| file.node("matrix", &sides));
        assert_lines(&lines, &["harmful: refused", "sound: 7"]);
    }
}
