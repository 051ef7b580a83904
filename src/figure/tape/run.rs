//! The steps of a tape, and running those that a value needs.

use std::ops::Index;

use crate::algebra::{Rational, Ring};
use crate::checked::still_sound;
use crate::error::{Error, Result};
use crate::memory;

/// The number of a step, which stands for its result.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(in crate::figure) struct Node(pub(super) u32);

impl Node {
    pub(in crate::figure) fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(in crate::figure) enum Op {
    /// A number of the tape's list.
    Constant(u32),
    /// A coordinate that can move, with its value where it is drawn. The key tells it from others.
    Free {
        start: Node,
        key: u32,
    },
    /// A variable of a proof. As a number it has the value of that node.
    Unknown(Node),
    Sum(Node, Node),
    Difference(Node, Node),
    Product(Node, Node),
    Negation(Node),
    Inverse(Node),
    /// The root of a positive number.
    Root(Node),
    /// 1 or -1, for a number that is not zero.
    Sign(Node),
    /// Of `Pi` times the number.
    Cosine(Node),
    Sine(Node),
    /// One of `count` homogeneous coordinates, which are the steps from `first` on. All are
    /// multiplied by one positive number, which each arithmetic picks to keep them small.
    Rescaled {
        input: Node,
        first: Node,
        count: u8,
    },
}

#[derive(Clone, Default)]
pub(in crate::figure) struct Ops {
    pub(super) steps: Vec<Op>,
    pub(super) constants: Vec<Rational>,
}

impl Index<Node> for Ops {
    type Output = Op;

    fn index(&self, node: Node) -> &Op {
        &self.steps[node.index()]
    }
}

impl Ops {
    pub(in crate::figure) fn as_constant(&self, node: Node) -> Option<&Rational> {
        match self[node] {
            Op::Constant(place) => Some(&self.constants[place as usize]),
            _ => None,
        }
    }

    /// The steps that are computed together with this one, itself among them.
    pub(in crate::figure) fn group(&self, node: Node) -> impl Iterator<Item = Node> + use<> {
        let (first, count) = match self[node] {
            Op::Rescaled { first, count, .. } => (first, count.into()),
            _ => (node, 1),
        };
        (first.0..first.0 + count).map(Node)
    }

    /// What a step reads. That of an unknown counts only `as_numbers`.
    pub(in crate::figure) fn inputs(
        &self,
        node: Node,
        as_numbers: bool,
    ) -> impl Iterator<Item = Node> {
        let own = move |member| match self[member] {
            Op::Unknown(_) if !as_numbers => [None, None],
            Op::Constant(_) => [None, None],
            Op::Sum(a, b) | Op::Difference(a, b) | Op::Product(a, b) => [Some(a), Some(b)],
            Op::Free { start: a, .. }
            | Op::Unknown(a)
            | Op::Negation(a)
            | Op::Inverse(a)
            | Op::Root(a)
            | Op::Sign(a)
            | Op::Cosine(a)
            | Op::Sine(a)
            | Op::Rescaled { input: a, .. } => [Some(a), None],
        };
        self.group(node).flat_map(own).flatten()
    }

    /// The steps that some results need, in order.
    pub(in crate::figure) fn needed_for(&self, results: &[Node], as_numbers: bool) -> Vec<Node> {
        let mut is_needed = vec![false; self.steps.len()];
        let mut pending = results.to_vec();
        while let Some(node) = pending.pop() {
            if !is_needed[node.index()] {
                self.group(node).for_each(|member| is_needed[member.index()] = true);
                pending.extend(self.inputs(node, as_numbers));
            }
        }
        (0..).map(Node).zip(is_needed).filter_map(|(node, is)| is.then_some(node)).collect()
    }
}

/// A kind of number in which a tape can be run. `None` is a value that it cannot give, and each
/// step that reads such a value has none either.
pub(in crate::figure) trait Arithmetic {
    type Value: Ring;

    /// Whether an unknown is the number that it stands for.
    const IS_NUMERIC: bool = true;

    fn constant(&mut self, x: &Rational) -> Self::Value;
    fn free(&mut self, start: &Self::Value, key: u32) -> Result<Self::Value>;
    fn inverse(&mut self, x: &Self::Value) -> Result<Option<Self::Value>>;
    fn root(&mut self, x: &Self::Value) -> Result<Option<Self::Value>>;
    fn sign(&mut self, x: &Self::Value) -> Result<Option<Self::Value>>;
    /// The cosine and the sine of `Pi*x`, where `x` is the value of `node`.
    fn half_turns(&mut self, x: &Self::Value, node: Node) -> Result<Option<[Self::Value; 2]>>;
    /// The results are the nodes from `first` on.
    fn rescaled(&mut self, all: &[&Self::Value], first: Node) -> Result<Option<Vec<Self::Value>>>;

    fn unknown(&mut self, _value: Node) -> Result<Self::Value> {
        Err(Error::internal("an unknown in a numeric arithmetic"))
    }
}

/// The values of a step's [group](Ops::group), given those of its inputs.
pub(super) fn compute<'a, A: Arithmetic<Value: 'a>>(
    arithmetic: &mut A,
    ops: &Ops,
    node: Node,
    of: impl Fn(Node) -> &'a A::Value,
    mut keep: impl FnMut(A::Value),
) -> Result<()> {
    let value = match ops[node] {
        Op::Constant(place) => Some(arithmetic.constant(&ops.constants[place as usize])),
        Op::Free { start, key } => Some(arithmetic.free(of(start), key)?),
        Op::Unknown(value) if A::IS_NUMERIC => Some(of(value).clone()),
        Op::Unknown(value) => Some(arithmetic.unknown(value)?),
        Op::Sum(a, b) => Some(of(a).plus(of(b))),
        Op::Difference(a, b) => Some(of(a).minus(of(b))),
        Op::Product(a, b) if a == b => Some(of(a).squared()),
        Op::Product(a, b) => Some(of(a).times(of(b))),
        Op::Negation(a) => Some(of(a).negated()),
        Op::Inverse(a) => arithmetic.inverse(of(a))?,
        Op::Root(a) => arithmetic.root(of(a))?,
        Op::Sign(a) => arithmetic.sign(of(a))?,
        Op::Cosine(a) => arithmetic.half_turns(of(a), a)?.map(|[cosine, _]| cosine),
        Op::Sine(a) => arithmetic.half_turns(of(a), a)?.map(|[_, sine]| sine),
        Op::Rescaled { first, .. } => {
            let inputs: Vec<_> = ops.inputs(node, true).map(of).collect();
            arithmetic.rescaled(&inputs, first)?.into_iter().flatten().for_each(keep);
            return Ok(());
        }
    };
    value.into_iter().for_each(&mut keep);
    Ok(())
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Slot {
    NotRun,
    NoValue,
    At(u32),
}

/// A run of a tape that computes a step when it is first needed. After a stop it can go on.
#[derive(Clone)]
pub(in crate::figure) struct Run<A: Arithmetic> {
    pub(in crate::figure) arithmetic: A,
    slots: Vec<Slot>,
    values: Vec<A::Value>,
}

impl<A: Arithmetic> Run<A> {
    pub(in crate::figure) fn new(arithmetic: A) -> Self {
        Self { arithmetic, slots: Vec::new(), values: Vec::new() }
    }

    pub(in crate::figure) fn value(
        &mut self,
        ops: &Ops,
        wanted: Node,
    ) -> Result<Option<&A::Value>> {
        let missing = ops.steps.len() - self.slots.len();
        memory::reserve(&mut self.slots, missing)?;
        self.slots.resize(ops.steps.len(), Slot::NotRun);
        // A chain of steps may be millions long, so there is no recursion.
        let mut pending = vec![wanted];
        while let Some(&node) = pending.last() {
            let is_to_run = |node: &Node| self.slots[node.index()] == Slot::NotRun;
            if !is_to_run(&node) {
                pending.pop();
            } else if let Some(input) = ops.inputs(node, A::IS_NUMERIC).find(is_to_run) {
                memory::push(&mut pending, input)?;
            } else {
                self.step(ops, node)?;
            }
        }
        Ok(match self.slots[wanted.index()] {
            Slot::At(place) => self.values.get(place as usize),
            _ => None,
        })
    }

    /// The values of several steps, if all have one.
    pub(in crate::figure) fn values(
        &mut self,
        ops: &Ops,
        wanted: &[Node],
    ) -> Result<Option<Vec<A::Value>>> {
        wanted.iter().map(|node| Ok(self.value(ops, *node)?.cloned())).collect()
    }

    fn step(&mut self, ops: &Ops, node: Node) -> Result<()> {
        let Self { arithmetic, slots, values } = self;
        let place = |input: Node| match slots[input.index()] {
            Slot::At(place) => Some(place as usize),
            _ => None,
        };
        let mut results = Vec::new();
        if ops.inputs(node, A::IS_NUMERIC).all(|input| place(input).is_some()) {
            let of = |input| &values[place(input).unwrap_or_default()];
            compute(arithmetic, ops, node, of, |value| results.push(value))?;
        }
        // What an operator yields after a failure must not be kept.
        still_sound()?;
        memory::reserve(values, results.len())?;
        let mut results = results.into_iter();
        for member in ops.group(node) {
            slots[member.index()] = results.next().map_or(Slot::NoValue, |value| {
                values.push(value);
                Slot::At(values.len() as u32 - 1)
            });
        }
        Ok(())
    }
}
