//! The cycles of the paper's library, and their metrics.
//!
//! A cycle holds its metric in a Clifford unit. GiNaC's writer takes two units that differ only in
//! their metrics for one, and points the later cycle at the earlier unit. By then it has written
//! that cycle's true metric, as the node just before the cycle. We call that node a *trace*.

use std::collections::HashMap;

use super::Reader;
use super::expression::pairs;
use crate::algebra::text::Show;
use crate::algebra::{Ex, Matrix};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::{Cycle, Metric};
use crate::ginac::archive::file::{File, Node};
use crate::ginac::archive::quoted;
use crate::limits;

/// What is known of the Clifford units, by their nodes.
#[derive(Default)]
pub(super) struct Units<'a> {
    /// The traces of the cycles that point at a unit, in the order of the file.
    traces: HashMap<u32, Vec<Node<'a>>>,
    /// The first of them that differs from the unit's metric.
    first_other: HashMap<u32, Option<u32>>,
    metrics: HashMap<u32, Metric>,
}

impl<'a> Units<'a> {
    pub(super) fn of(file: &'a File) -> Self {
        let mut units = Self::default();
        for cycle in file.nodes().filter(|node| is_cycle(*node)) {
            if let (Ok(unit), Some(trace)) = (cycle.child("unit"), trace_of(cycle)) {
                units.traces.entry(unit.id).or_default().push(trace);
            }
        }
        units
    }
}

pub(super) fn is_cycle(node: Node) -> bool {
    matches!(node.class(), "cycle" | "cycle2D")
}

fn trace_of(cycle: Node<'_>) -> Option<Node<'_>> {
    cycle.previous().filter(|node| is_metric(*node))
}

/// Whether this is an object with two indices, or a multiple of one.
pub(super) fn is_metric(node: Node) -> bool {
    is_tensor(node) || node.class() == "mul" && node.children("rest").any(is_tensor)
}

fn is_tensor(node: Node) -> bool {
    // Its class, its base, two indices and a symmetry.
    node.class() == "indexed" && node.property_count() == 5
}

impl<'a> Reader<'a> {
    pub(super) fn cycle(&mut self, node: Node<'a>) -> Result<Cycle> {
        let unit = node.child("unit")?;
        let metric = self.metric_of_unit(unit)?;
        self.check_unit_is_its_own(node, unit, &metric)?;
        self.cycle_in(&metric, node, ["k-param", "l-param", "m-param"])
    }

    /// The cycle whose `k`, `l` and `m` are these properties of the node.
    pub(super) fn cycle_in(
        &mut self,
        metric: &Metric,
        node: Node<'a>,
        [k, l, m]: [&'static str; 3],
    ) -> Result<Cycle> {
        let (k, m) = (self.expression(node.child(k)?)?, self.expression(node.child(m)?)?);
        Cycle::new(k, self.vector(node.child(l)?, metric.order()?)?, m, metric)
    }

    fn vector(&mut self, node: Node<'a>, dimension: usize) -> Result<Vec<Ex>> {
        if node.class() == "numeric" && self.expression(node)? == Ex::ZERO {
            return self.pay(dimension).map(|()| vec![Ex::ZERO; dimension]);
        }
        let no_components = || Error::invalid("the vector `l` of the cycle has no components");
        let base = node.children("seq").next().filter(|base| base.class() == "matrix");
        let base = base.filter(|_| node.class() == "indexed").ok_or_else(no_components)?;
        let matrix = self.matrix(base)?;
        match matrix.shape() {
            (1, _) | (_, 1) => Ok(matrix.entries().into()),
            _ => Err(no_components()),
        }
    }

    fn check_unit_is_its_own(
        &mut self,
        cycle: Node<'a>,
        unit: Node,
        metric: &Metric,
    ) -> Result<()> {
        self.pay(cycle.previous().map_or(0, Node::property_count))?;
        if let Some(trace) = trace_of(cycle) {
            let own = self.metric(trace, metric.order()?)?;
            if own.is_same(metric) == Some(true) {
                return Ok(());
            }
            return Err(Error::invalid(format!(
                "it was saved in the metric {}, but GiNaC's writer has given it the metric {} of an \
                 earlier entry; save the two in separate archives",
                own.brief(),
                metric.brief()
            )));
        }
        // A metric that has been written once leaves no second trace.
        if self.first_other_trace(unit, metric).is_some_and(|trace| trace < cycle.id) {
            return Err(Error::invalid(
                "GiNaC's writer has merged two metrics, and the file does not say which one this \
                 cycle has; save cycles of different metrics in separate archives",
            ));
        }
        Ok(())
    }

    fn first_other_trace(&mut self, unit: Node, metric: &Metric) -> Option<u32> {
        if let Some(traces) = self.units.traces.remove(&unit.id) {
            let other = traces.into_iter().find(|trace| !self.is_written_as(metric, *trace));
            self.units.first_other.insert(unit.id, other.map(|trace| trace.id));
        }
        self.units.first_other.get(&unit.id).copied().flatten()
    }

    /// True only if the node is this metric.
    pub(super) fn is_written_as(&mut self, metric: &Metric, node: Node<'a>) -> bool {
        let written = attempt(|| self.metric(node, metric.order()?));
        written.is_ok_and(|written| written.is_same(metric) == Some(true))
    }

    pub(super) fn metric_of_unit(&mut self, unit: Node<'a>) -> Result<Metric> {
        if let Some(metric) = self.units.metrics.get(&unit.id) {
            return Ok(metric.clone());
        }
        if unit.class() != "clifford" {
            let class = quoted(unit.class());
            return Err(Error::invalid(format!(
                "its metric has the class {class}, not `clifford`"
            )));
        }
        let index = unit.children("seq").nth(1).ok_or_else(|| unit.damaged("has no index"))?;
        let dimension = self.expression(index.child("dim")?)?;
        let Some(order) = dimension.to_i64().and_then(|n| usize::try_from(n).ok()) else {
            let shown = dimension.brief();
            return Err(Error::invalid(format!("its dimension {shown} is not a whole number")));
        };
        let metric = self.metric(unit.child("metric")?, order)?;
        self.units.metrics.insert(unit.id, metric.clone());
        Ok(metric)
    }

    /// From a node that [`is_metric`].
    pub(super) fn metric(&mut self, node: Node<'a>, dimension: usize) -> Result<Metric> {
        limits::DIMENSION.check(dimension, "a metric")?;
        // No entry need reach a trace, so nothing has paid for it.
        self.admit(node)?;
        self.pay(dimension)?;
        let (scale, tensor) = self.scale_and_tensor(node)?;
        let base = tensor.child("seq")?;
        let diagonal = |first: i32, rest: i32| {
            let entry = |i| &scale * if i == 0 { first } else { rest };
            Metric::diagonal((0..dimension).map(entry).collect::<Vec<_>>())
        };
        match base.class() {
            "tensdelta" => diagonal(1, 1),
            "minkmetric" if base.flag("pos_sig")? => diagonal(-1, 1),
            "minkmetric" => diagonal(1, -1),
            "matrix" => {
                let matrix = self.matrix(base)?;
                if matrix.shape() != (dimension, dimension) {
                    return Err(base.damaged("is a metric of another dimension than its unit"));
                }
                // GiNaC uses the symmetric part.
                let entry = |i, j| &scale * (&matrix[(i, j)] + &matrix[(j, i)]) / 2;
                Metric::from_matrix(&Matrix::from_fn(dimension, dimension, entry)?)
            }
            class => Err(Error::invalid(format!(
                "its metric is of the class {}, which has no entries",
                quoted(class)
            ))),
        }
    }

    fn scale_and_tensor(&mut self, node: Node<'a>) -> Result<(Ex, Node<'a>)> {
        if is_tensor(node) {
            return Ok((Ex::ONE, node));
        }
        let factors = if node.class() == "mul" { pairs(node)? } else { Vec::new() };
        let (tensors, scalars): (Vec<_>, _) =
            factors.into_iter().partition(|(rest, _)| is_tensor(*rest));
        match tensors[..] {
            [(tensor, exponent)] if self.expression(exponent)? == Ex::ONE => {
                Ok((self.product(node, scalars)?, tensor))
            }
            _ => Err(Error::invalid("its metric is not a multiple of one matrix or tensor")),
        }
    }
}
