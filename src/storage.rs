//! The serde form: a record of the format version, the kind of value, its text and a checksum.
//!
//! `docs/storage.md` defines it. The fields are in alphabetical order, so that the version comes
//! first also after a tool has sorted the keys.

use std::fmt;

use serde::de::{self, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde::ser::{self, SerializeStruct};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::algebra::text::{Parser, Read, stored};
use crate::algebra::{Equation, Ex, Matrix, Symbol};
use crate::checked::checked;
use crate::figure::Figure;
use crate::geometry::{
    Circle3D, CycleOf, Dimension, Disc, Metric, Moebius, Point, Polygon, Segment, Signs, Sl2,
    Vector,
};

const FORMAT: u32 = 1;
const RECORD: &str = "Sfscc";
const FIELDS: [&str; 4] = ["format", "kind", "text", "text_crc32"];

trait Stored: fmt::Display + Sized {
    const KIND: &str;

    /// Reads text that was printed, though perhaps by another release.
    fn from_stored(text: &str) -> crate::error::Result<Self>;
}

fn read_formula<T: Read>(text: &str) -> crate::error::Result<T> {
    Parser::read_formally(&stored::respelled(text)?, []).map(|(value, _)| value)
}

fn write<T: Stored, S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
    let text = checked(|| value.to_string()).map_err(ser::Error::custom)?;
    // Better an error now than a file that cannot be opened later.
    T::from_stored(&text).map_err(|error| {
        ser::Error::custom(format_args!("this {} could not be read back: {error}", T::KIND))
    })?;
    let mut record = serializer.serialize_struct(RECORD, FIELDS.len())?;
    record.serialize_field(FIELDS[0], &FORMAT)?;
    record.serialize_field(FIELDS[1], T::KIND)?;
    record.serialize_field(FIELDS[2], &text)?;
    record.serialize_field(FIELDS[3], &crc32fast::hash(text.as_bytes()))?;
    record.end()
}

fn read<'de, T: Stored, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    let (kind, text, checksum) = deserializer.deserialize_struct(RECORD, &FIELDS, Record)?;
    let refuse = |cause: fmt::Arguments<'_>| {
        de::Error::custom(format_args!("cannot read the stored {}: {cause}", T::KIND))
    };
    if kind != T::KIND {
        return Err(refuse(format_args!("its kind is {kind:?}")));
    }
    if checksum != crc32fast::hash(text.as_bytes()) {
        return Err(refuse(format_args!(
            "it is damaged, since its text does not fit its checksum"
        )));
    }
    T::from_stored(&text).map_err(|error| refuse(format_args!("{error}")))
}

fn check_format<E: de::Error>(format: u32) -> Result<(), E> {
    match format {
        FORMAT => Ok(()),
        0 => Err(E::custom("there is no sfscc format version 0")),
        _ => Err(E::custom(format_args!(
            "this is sfscc format version {format}, which needs a later release: this one reads up to version {FORMAT}"
        ))),
    }
}

/// Reads the kind, the text and the checksum.
struct Record;

impl<'de> Visitor<'de> for Record {
    type Value = (String, String, u32);

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "an sfscc record with the fields {}", FIELDS.join(", "))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        check_format(present(fields.next_element()?, 0)?)?;
        let (kind, text) =
            (present(fields.next_element()?, 1)?, present(fields.next_element()?, 2)?);
        Ok((kind, text, present(fields.next_element()?, 3)?))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let (mut format, mut kind, mut text, mut checksum, mut unknown) =
            (None, None, None, None, None);
        while let Some(key) = fields.next_key::<String>()? {
            match FIELDS.iter().position(|field| *field == key) {
                Some(0) => once(&mut format, check_format(fields.next_value()?), 0)?,
                Some(1) => once(&mut kind, fields.next_value(), 1)?,
                Some(2) => once(&mut text, fields.next_value(), 2)?,
                Some(_) => once(&mut checksum, fields.next_value(), 3)?,
                // A later version may have more fields, and it is the version that should be named.
                None => unknown = fields.next_value::<IgnoredAny>().map(|_| Some(key))?,
            }
        }
        if let Some(key) = unknown {
            return Err(de::Error::unknown_field(&key, &FIELDS));
        }
        present::<_, A::Error>(format, 0)?;
        Ok((present(kind, 1)?, present(text, 2)?, present(checksum, 3)?))
    }
}

fn present<T, E: de::Error>(value: Option<T>, field: usize) -> Result<T, E> {
    value.ok_or_else(|| E::missing_field(FIELDS[field]))
}

fn once<T, E: de::Error>(slot: &mut Option<T>, value: Result<T, E>, field: usize) -> Result<(), E> {
    slot.replace(value?).map_or(Ok(()), |_| Err(E::duplicate_field(FIELDS[field])))
}

macro_rules! stored {
    ($read:path => $($kind:literal: $type:ident $(<$generic:ident>)?),*) => {$(
        impl<$($generic: Dimension)?> Stored for $type<$($generic)?> {
            const KIND: &str = $kind;

            fn from_stored(text: &str) -> crate::error::Result<Self> {
                $read(text)
            }
        }

        /// Writes the [storage format](crate::manual::storage).
        impl<$($generic: Dimension)?> Serialize for $type<$($generic)?> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                write(self, serializer)
            }
        }

        /// Reads the [storage format](crate::manual::storage).
        impl<'de, $($generic: Dimension)?> Deserialize<'de> for $type<$($generic)?> {
            fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
                read(deserializer)
            }
        }
    )*};
}

stored!(Figure::parse => "figure": Figure);
stored!(
    read_formula =>
    "circle3d": Circle3D,
    "cycle": CycleOf<D>,
    "disc": Disc,
    "equation": Equation,
    "expression": Ex,
    "matrix": Matrix,
    "metric": Metric,
    "moebius": Moebius,
    "point": Point,
    "polygon": Polygon,
    "segment": Segment,
    "signs": Signs,
    "sl2": Sl2,
    "symbol": Symbol,
    "vector": Vector
);
