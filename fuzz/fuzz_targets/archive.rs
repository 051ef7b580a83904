//! No file makes the reader of archives panic, and what it reads keeps its value in another round.
#![no_main]

use std::time::Duration;

use sfscc::{Archive, ArchiveValue, Budget, ErrorKind, Ex, Result};

const TIME: Duration = Duration::from_secs(2);

fn check(file: &[u8]) -> Result<()> {
    for (_, value) in Archive::from_bytes(file)?.entries() {
        let value = match value {
            Ok(value) => value,
            Err(refusal) => {
                assert_ne!(refusal.kind(), ErrorKind::Internal, "{refusal}");
                continue;
            }
        };
        let bytes = Archive::new().add("value", value).to_bytes()?;
        let again = Archive::from_bytes(&bytes)?;
        if let ArchiveValue::Expression(x) = value {
            assert_ne!(x.equals(again.get::<Ex>("value")?).holds(), Some(false), "{x}");
        }
        let _ = value.to_string();
    }
    Ok(())
}

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    if let Err(error) = Budget::new().time(TIME).run(|| check(file)) {
        assert_ne!(error.kind(), ErrorKind::Internal, "{error}");
    }
});
