//! Segments, discs and polygons.

use sfscc::{
    Cycle2D, Disc, ErrorKind, Ex, Metric, Moebius, Point, Polygon, Result, Segment, Sl2, Symbol,
    Vector,
};

use crate::support::{assert_equal, assert_fails, assert_round_trip, cycle, ex, read};

fn straight(start: (i64, i64), end: (i64, i64)) -> Segment {
    Segment::straight(start, end, &Metric::plane(-1)).unwrap()
}

/// Maps of both orientations, with matrices of both signs.
fn maps() -> Result<Vec<Moebius>> {
    let negated = -read::<sfscc::Matrix>(&read::<Moebius>("1/(z - 1)").to_string());
    Ok(vec![
        read("(3*z - 2*I)/(z + 1)"),
        read("-2*z"),
        read(&negated.to_string()),
        Moebius::inversion(&Cycle2D::circle((1, 1), 2)?)?,
        Moebius::inversion(&cycle("u^2 + v^2 = -3"))?,
    ])
}

#[test]
fn a_segment_has_the_points_between_its_parameters() -> Result<()> {
    let parabola = |t: i64| Vector::from((t, t * t));
    let hyperbola =
        |t: i64| Vector::from((Ex::ratio(t * t + 1, 2 * t), Ex::ratio(t * t - 1, 2 * t)));
    let circle =
        |t: i64| Vector::from((Ex::ratio(1 - t * t, 1 + t * t), Ex::ratio(2 * t, 1 + t * t)));
    let line = |t: i64| Vector::from((t, 2 * t));
    let curves: [(&str, &dyn Fn(i64) -> Vector); 5] = [
        ("v = u^2", &parabola),
        ("u^2 - v^2 = 1", &hyperbola),
        ("u^2 + v^2 = 1", &circle),
        ("1 = u^2 + v^2", &circle),
        ("v = 2*u", &line),
    ];
    for (equation, at) in curves {
        let segment = Segment::on(&cycle(equation), at(2), at(5))?;
        let map = Sl2::new(2, 1, 1, -3).to_moebius(segment.cycle().metric())?;
        let (complement, image) = (segment.complement()?, segment.transform(&map)?);
        for t in (-7..=7).filter(|t| *t != 0) {
            assert_eq!(segment.contains(at(t))?, (2..=5).contains(&t), "{equation} at {t}");
            assert_eq!(complement.contains(at(t))?, !(3..5).contains(&t), "{equation} at {t}");
            assert_eq!(
                image.contains(map.apply(at(t))?)?,
                (2..=5).contains(&t),
                "{equation} at {t}"
            );
        }
        assert!(!segment.contains((9, 1))?);
        let back = Segment::on(&cycle(equation), at(5), at(2))?;
        let is_round = equation.contains("u^2 + v^2");
        assert_eq!(back.is_same(if is_round { &complement } else { &segment }), Some(true));
        assert_eq!(complement.is_same(&segment), Some(false));
    }
    Ok(())
}

#[test]
fn a_segment_may_be_in_symbols() -> Result<()> {
    let (r, t) = (Symbol::positive("r"), Symbol::new("t"));
    let upper = Segment::on(&Cycle2D::circle((0, 0), r)?, (r, 0), (-r, 0))?;
    assert!(upper.contains((0, r))? && !upper.contains((0, -r))?);
    assert_fails(straight((0, 0), (1, 0)).contains((t, 0)), ErrorKind::Undecided);
    Ok(())
}

#[test]
fn pieces_read_back_from_their_text() -> Result<()> {
    let map: Moebius = read("(z + t)/(z - 1)");
    let arc = Segment::on(&cycle("u^2 + v^2 = 1"), (1, 0), (0, 1))?;
    assert_round_trip(arc.transform(&map)?);
    assert_round_trip(Segment::on(&cycle("u^2 - v^2 = 1"), (1, 0), (1.25, 0.75))?.complement()?);
    assert_round_trip(Polygon::new([arc, straight((0, 1), (1, 0))])?.transform(&map)?);
    assert_round_trip(read::<Disc>("disc(u^2 + v^2 = 4)").transform(&map)?);
    for text in ["segment([0, 0], [1, 1])", "arc([0, 0], [1, 1], [2, 0])", "segment"] {
        assert_fails(text.parse::<Segment>(), ErrorKind::InvalidInput);
    }
    Ok(())
}

#[test]
fn what_is_no_segment_is_refused() {
    let (plane, hyperbola) = (Metric::plane(-1), cycle("u^2 - v^2 = 1"));
    assert_fails(Segment::on(&hyperbola, (1, 0), (-1, 0)), ErrorKind::Undefined);
    assert_fails(Segment::on(&hyperbola, (1, 0), (1, 0)), ErrorKind::Undefined);
    assert_fails(Segment::on(&hyperbola, (1, 0), (2, 0)), ErrorKind::InvalidInput);
    assert_fails(Segment::straight((0, 0), (1, 1), hyperbola.metric()), ErrorKind::Undefined);
    assert_fails(Segment::through((0, 0), (0, 0), (1, 1), &plane), ErrorKind::Undefined);
    assert_fails(Segment::through((0, 0), (Ex::i(), 0), (1, 1), &plane), ErrorKind::InvalidInput);
    assert_fails(
        Segment::straight((0, 0, 0), (1, 1, 1), &Metric::euclidean(3)),
        ErrorKind::InvalidInput,
    );
}

#[test]
fn segments_meet_where_both_have_the_point() -> Result<()> {
    let circle = cycle("u^2 + v^2 = 25");
    let arc = |start, end| Segment::on(&circle, start, end);
    let (upper, chord) = (arc((5, 0), (-5, 0))?, straight((3, -9), (3, 9)));
    assert_eq!(chord.intersections(&circle)?.into_vec()?, [(3, -4).into(), (3, 4).into()]);
    assert_eq!(chord.intersections(&upper)?.unique()?, (3, 4).into());
    assert_eq!(upper.intersections(&straight((5, 0), (9, 1)))?.unique()?, (5, 0).into());
    assert!(straight((3, -3), (3, 3)).intersections(&upper)?.is_empty());

    assert_eq!(
        upper.intersections(&upper.complement()?)?.into_vec()?,
        [(5, 0).into(), (-5, 0).into()]
    );
    assert_eq!(upper.intersections(&arc((0, -5), (5, 0))?)?.unique()?, (5, 0).into());
    assert!(upper.intersections(&arc((0, -5), (3, -4))?)?.is_empty());
    for overlapping in
        [upper.reversed(), arc((4, 3), (4, -3))?, arc((-4, 3), (4, 3))?, arc((5, 0), (4, 3))?]
    {
        assert!(upper.intersections(&overlapping)?.is_infinite(), "{overlapping}");
    }
    assert!(upper.intersections(&circle)?.is_infinite());
    Ok(())
}

#[test]
fn a_map_takes_the_points_of_a_disc_to_those_of_its_image() -> Result<()> {
    let circle = Disc::inside(&cycle("4 = u^2 + v^2"))?;
    assert!(
        circle.contains((1, 1))?
            && !circle.contains((2, 0))?
            && !circle.contains(Point::infinity())?
    );
    for disc in [circle.complement(), circle, Disc::containing(&cycle("u + v = 1"), (0, 0))?] {
        for map in maps()? {
            let image = disc.transform(&map)?;
            for point in [(0, 0), (1, 0), (1, 1), (-1, 0), (2, 0), (3, -4)] {
                assert_eq!(
                    image.contains(map.apply(point)?)?,
                    disc.contains(point)?,
                    "{disc} {map}"
                );
            }
            assert_eq!(image.transform(&map.inverse())?.is_same(&disc), Some(true));
            assert_eq!(image.is_same(&image.complement()), Some(false));
        }
    }
    assert_fails(Disc::inside(&cycle("u^2 + v^2 = -1")), ErrorKind::Undefined);
    assert_fails(Disc::inside(&cycle("v = u^2")), ErrorKind::InvalidInput);
    assert_fails(Disc::containing(&cycle("v = 0"), Point::infinity()), ErrorKind::Undefined);
    Ok(())
}

#[test]
fn maps_keep_the_angles_of_a_polygon() -> Result<()> {
    let corners = [(0, 0), (2, 0), (1, 1), (2, 2), (0, 2)];
    let notched = Polygon::new((0..5).map(|i| straight(corners[i], corners[(i + 1) % 5])))?;
    let quarters = [2, 1, 6, 1, 2].map(|n| Ex::pi() * n / 4);
    assert_eq!(notched.angles()?, quarters);
    for map in maps()? {
        let image = notched.transform(&map)?;
        for (vertex, expected) in notched.vertices().zip(&quarters) {
            let vertex = map.apply(vertex)?;
            let place = image.vertices().position(|other| *other == vertex).unwrap();
            assert_equal(&image.angles()?[place], expected);
        }
        assert_eq!(image.transform(&map.inverse())?.is_same(&notched), Some(true));
    }
    assert_eq!(notched.complement().is_same(&notched), Some(false));
    assert_fails(Polygon::new(notched.sides()[1..].to_vec()), ErrorKind::InvalidInput);
    assert_fails(Polygon::new([]), ErrorKind::InvalidInput);
    Ok(())
}

#[test]
fn a_cusp_has_the_angle_zero_inside_and_a_full_turn_outside() -> Result<()> {
    let arc = |start, via, end| Segment::through(start, via, end, &Metric::plane(-1));
    let arbelos = Polygon::new([
        arc((-2, 0), (-1, 1), (0, 0))?,
        arc((0, 0), (1, 1), (2, 0))?,
        arc((2, 0), (0, 2), (-2, 0))?,
    ])?;
    assert_eq!(arbelos.angles()?, [Ex::ZERO; 3]);
    assert_eq!(arbelos.complement().angles()?, ["2*Pi"; 3].map(ex));
    assert_eq!(arbelos.transform(&read::<Moebius>("1/z"))?.angles()?, [Ex::ZERO; 3]);
    Ok(())
}
