//! The figures of MoebInv: their cycle metric, and the cycles that were solved when they were saved.

use std::collections::HashSet;

use super::Reader;
use super::cycle::{is_cycle, is_metric};
use crate::error::{Error, Result};
use crate::geometry::Metric;
use crate::ginac::archive::file::Node;

/// MoebInv fixes a point by lines that it does not show. Their generation is minus this.
const HIDDEN_GENERATION: u32 = 3;

pub(super) struct Metrics {
    of_points: Metric,
    of_cycles: Metric,
}

impl<'a> Reader<'a> {
    pub(super) fn add_figure(
        &mut self,
        name: &str,
        figure: Node<'a>,
        metrics: Metrics,
    ) -> Result<()> {
        let items = |list: Node<'a>| Ok(list.of_class("lst")?.children("seq").collect());
        let keys: Vec<_> = figure.child("keys").and_then(items)?;
        let nodes: Vec<_> = figure.child("cnodes").and_then(items)?;
        if keys.len() != nodes.len() {
            return Err(figure.damaged("has not one key for each of its cycles"));
        }
        self.add_value(format!("{name}.cycle_metric"), |_| Ok(metrics.of_cycles.into()))?;
        for (key, node) in keys.into_iter().zip(nodes) {
            if node.flag("neg_generation")? && node.unsigned("abs_generation")? == HIDDEN_GENERATION
            {
                continue;
            }
            let key = if key.has_text("name") { key.text("name")? } else { "" };
            for (i, data) in node.child("cycles").and_then(items)?.into_iter().enumerate() {
                self.pay(name.len() + key.len())?;
                self.add_value(format!("{name}.{key}[{i}]"), |reader| {
                    let parts = ["k-val", "l-val", "m-val"];
                    reader.cycle_in(&metrics.of_points, data, parts).map(Into::into)
                })?;
            }
        }
        Ok(())
    }

    /// MoebInv's two units differ in their metrics alone, so GiNaC's writer merges them, as it does
    /// those of cycles. The cycle metric is then left between the unit and the keys.
    pub(super) fn figure_metrics(&mut self, figure: Node<'a>) -> Result<Metrics> {
        let (unit, cycle_unit) = (figure.child("point_metric")?, figure.child("cycle_metric")?);
        let (of_points, of_cycles) = (self.metric_of_unit(unit)?, self.metric_of_unit(cycle_unit)?);
        let keys = figure.child("keys")?;
        let may_have_unit = |node: Node| is_cycle(node) || node.class() == "figure";
        self.pay(figure.id.saturating_sub(unit.id) as usize)?;
        self.pay(unit.up_to(figure).map(Node::property_count).sum())?;
        let is_first_to_use_unit = unit.id < keys.id && !unit.up_to(keys).any(may_have_unit);

        let left = unused_metrics(unit.up_to(if is_first_to_use_unit { keys } else { figure }));
        match left[..] {
            [] => Ok(Metrics { of_points, of_cycles }),
            [lost] if is_first_to_use_unit && unit.id == cycle_unit.id => {
                Ok(Metrics { of_cycles: self.metric(lost, of_points.order()?)?, of_points })
            }
            _ if of_points == of_cycles
                && left.iter().all(|lost| self.is_written_as(&of_points, *lost)) =>
            {
                Ok(Metrics { of_points, of_cycles })
            }
            _ => Err(Error::invalid(
                "GiNaC's writer has merged several metrics, and the file does not say which ones \
                 this figure has; save it in an archive of its own",
            )),
        }
    }
}

/// The metrics among the nodes that are a part of none of them.
fn unused_metrics<'a>(nodes: impl Iterator<Item = Node<'a>> + Clone) -> Vec<Node<'a>> {
    let used: HashSet<_> = nodes.clone().flat_map(Node::all_children).map(|node| node.id).collect();
    nodes.filter(|node| is_metric(*node) && !used.contains(&node.id)).collect()
}
