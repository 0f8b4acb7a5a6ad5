//! Binary vectors as numbers, and the definitions of Brualdi and Pless.

use proptest::collection::vec;
use proptest::prelude::*;
use std::collections::BTreeSet;

pub fn weight(vector: u32) -> usize {
    vector.count_ones() as usize
}

pub fn spell(vector: u32, n: usize) -> String {
    format!("{vector:0n$b}")
}

pub fn spell_all(vectors: &[u32], n: usize) -> Vec<String> {
    vectors.iter().map(|&vector| spell(vector, n)).collect()
}

pub fn read(text: &str) -> u32 {
    u32::from_str_radix(text, 2).unwrap()
}

pub fn read_all(texts: &[String]) -> Vec<u32> {
    texts.iter().map(|text| read(text)).collect()
}

/// The B-order: Vᵢ₋₁, and then yᵢ + Vᵢ₋₁. Of any independent rows it is the span.
pub fn b_order(rows: &[u32]) -> Vec<u32> {
    let double = |order: Vec<u32>, row: &u32| order.iter().copied().chain(order.iter().map(|x| x ^ row)).collect();
    rows.iter().fold(vec![0], double)
}

pub fn least_absent(values: impl IntoIterator<Item = u32>) -> u32 {
    let values: BTreeSet<u32> = values.into_iter().collect();
    (0..).find(|value| !values.contains(value)).unwrap()
}

/// Each vector takes the least value that no earlier vector with a clashing difference has.
pub fn foliation(order: &[u32], clashes: impl Fn(u32) -> bool) -> Vec<u32> {
    let mut values = Vec::new();
    for vector in order {
        let near = order.iter().zip(&values).filter(|&(earlier, _)| clashes(vector ^ earlier));
        values.push(least_absent(near.map(|(_, &value)| value)));
    }
    values
}

pub fn g_values(order: &[u32], d: usize) -> Vec<u32> {
    foliation(order, |difference| weight(difference) < d)
}

/// Each vector that is at distance at least d from all those chosen before it.
pub fn greedy_code(order: &[u32], d: usize) -> Vec<u32> {
    let mut code = Vec::new();
    for &vector in order {
        if code.iter().all(|word| weight(vector ^ word) >= d) {
            code.push(vector);
        }
    }
    code
}

pub fn minimum_distance(code: &[u32]) -> Option<usize> {
    (0..code.len()).flat_map(|at| code[..at].iter().map(move |other| weight(code[at] ^ other))).min()
}

pub fn covering_radius(code: &[u32], n: usize) -> usize {
    (0..1 << n).map(|vector| code.iter().map(|word| weight(vector ^ word)).min().unwrap()).max().unwrap()
}

pub fn syndrome(columns: &[u32], vector: u32) -> u32 {
    (0..columns.len()).filter(|index| vector >> index & 1 == 1).fold(0, |sum, index| sum ^ columns[index])
}

/// The columns of H that the engine gives for a link.
pub fn columns(link: &str) -> Vec<u32> {
    super::construct(link).columns.unwrap().iter().map(|column| column.parse().unwrap()).collect()
}

/// The words that the engine's generators span, rising.
pub fn codewords(link: &str) -> Vec<u32> {
    super::sorted(b_order(&read_all(&super::construct(link).generators.unwrap())))
}

pub fn link(rows: &[u32], d: usize) -> String {
    format!("n={}&d={d}&basis={}", rows.len(), spell_all(rows, rows.len()).join(","))
}

pub fn triangular_basis(longest: usize) -> impl Strategy<Value = Vec<u32>> {
    let row = |(level, bits): (usize, u32)| 1 << level | (bits % (1 << level));
    vec(any::<u32>(), 1..=longest).prop_map(move |bits| bits.into_iter().enumerate().map(row).collect())
}

/// A triangular basis, or what some row operations make of one.
pub fn any_basis(longest: usize) -> impl Strategy<Value = Vec<u32>> {
    let mixed = (triangular_basis(longest), vec(any::<[usize; 2]>(), 40)).prop_map(|(mut rows, operations)| {
        let n = rows.len();
        for [to, from] in operations.into_iter().filter(|[to, from]| to % n != from % n) {
            rows[to % n] ^= rows[from % n];
        }
        rows
    });
    prop_oneof![triangular_basis(longest), mixed]
}

/// A basis with a distance from 0 to one past its length.
pub fn with_distance(bases: impl Strategy<Value = Vec<u32>>) -> impl Strategy<Value = (Vec<u32>, usize)> {
    (bases, 0..60usize, 2..6usize, any::<bool>()).prop_map(|(rows, any, usual, is_usual)| {
        let d = if is_usual { usual } else { any } % (rows.len() + 2);
        (rows, d)
    })
}
