//! The results of Brualdi and Pless hold of the engine's codes, each under its own hypothesis.

mod common;

use common::binary::*;
use common::{analyze, construct, seeded, sorted};
use proptest::prelude::*;

/// The word with a parity check on its right.
fn extended(word: u32) -> u32 {
    word << 1 | (word.count_ones() % 2)
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn theorem_2_2_g_is_the_syndrome_map_of_the_code((rows, d) in with_distance(any_basis(9))) {
        let (order, columns) = (b_order(&rows), columns(&link(&rows, d)));
        let (values, report) = (g_values(&order, d), construct(&link(&rows, d)));
        prop_assert_eq!(&order.iter().map(|&vector| syndrome(&columns, vector)).collect::<Vec<_>>(), &values);
        prop_assert_eq!(values.iter().max().unwrap() + 1, 1 << (rows.len() - report.k.unwrap()));
        let checks = read_all(&report.parity_check.unwrap());
        for (vector, value) in order.into_iter().zip(values) {
            prop_assert_eq!(checks.iter().fold(0, |high, row| high << 1 | ((row & vector).count_ones() % 2)), value);
        }
    }

    #[test]
    fn corollary_2_3_the_code_meets_the_gilbert_bound(rows in any_basis(11), d in 1..7usize) {
        let (n, code) = (rows.len(), codewords(&link(&rows, d)));
        let ball = (0..1 << n).filter(|&vector| weight(vector) < d).count();
        prop_assert!(covering_radius(&code, n) < d);
        prop_assert!(code.len() * ball >= 1 << n);
    }

    #[test]
    fn theorem_2_4_an_even_basis_adds_a_parity_check(rows in any_basis(11), half in 0..4usize, bits: u32) {
        let (d, odd) = (2 * half + 1, extended(bits % (1 << rows.len())) ^ 1);
        let longer: Vec<u32> = rows.iter().copied().map(extended).chain([odd]).collect();
        prop_assert_eq!(codewords(&link(&longer, d + 1)), sorted(codewords(&link(&rows, d)).into_iter().map(extended)));
    }

    #[test]
    fn theorem_3_1_even_distance_gives_even_weights(rows in triangular_basis(16), half in 1..5usize) {
        prop_assert!(codewords(&link(&rows, 2 * half)).iter().all(|&word| weight(word).is_multiple_of(2)));
    }

    /// The engine builds even d by this corollary, so the longer code comes from the definition.
    #[test]
    fn corollary_3_2_a_new_first_vector_adds_a_parity_check(
        rows in triangular_basis(10),
        half in 0..4usize,
        ends: u32,
    ) {
        let (d, lengthened) = (2 * half + 1, (0..).zip(&rows).map(|(at, row)| row << 1 | ends >> at & 1));
        let longer: Vec<u32> = [1].into_iter().chain(lengthened).collect();
        let expected = sorted(greedy_code(&b_order(&longer), d + 1));
        prop_assert_eq!(&sorted(codewords(&link(&rows, d)).into_iter().map(extended)), &expected);
        prop_assert_eq!(codewords(&link(&longer, d + 1)), expected);
    }

    #[test]
    fn lemma_3_3_the_dimension_rises_exactly_at_radius_d_minus_1(rows in triangular_basis(10), d in 1..7usize) {
        let code = |length| codewords(&link(&rows[..length], d));
        for length in 1..rows.len() {
            let (short, long) = (code(length), code(length + 1));
            let radius = covering_radius(&short, length);
            prop_assert_eq!(long.len() / short.len(), if radius == d - 1 { 2 } else { 1 });
            prop_assert!(radius == d - 1 || covering_radius(&long, length + 1) == radius + 1);
        }
    }

    #[test]
    fn corollary_3_4_distance_two_gives_the_even_weight_code(rows in triangular_basis(12)) {
        let even: Vec<u32> = (0..1 << rows.len()).filter(|&word| weight(word).is_multiple_of(2)).collect();
        prop_assert_eq!(codewords(&link(&rows, 2)), even);
    }

    #[test]
    fn theorem_3_5_bounds_the_dimension(seed: u64, half in 2..7usize, beyond in 0..20usize) {
        let (d, n) = (2 * half, 2 * half + beyond);
        let k = construct(&format!("n={n}&d={d}&basis=triangular:{seed}")).k.unwrap();
        match d {
            _ if 2 * n < 3 * d => prop_assert_eq!(k, 1),
            _ if 2 * n == 3 * d => prop_assert_eq!(k, 2),
            4 => prop_assert_eq!(k, n - 2 - (n - 1).ilog2() as usize),
            8 if n <= 18 => prop_assert_eq!(k, [2, 3, 4, 5, 5, 6][n - 13]),
            8 => prop_assert!(k >= n / 3),
            12 => prop_assert!(k >= (4 * n - d - 12) / (2 * d - 4)),
            _ => prop_assert!(k >= (4 * n - d - 14) / (2 * d - 4)),
        }
    }

    #[test]
    fn a_triangular_code_has_exactly_its_designed_distance(rows in triangular_basis(14), d in 1..9usize) {
        let lightest = codewords(&link(&rows, d))[1..].iter().map(|&word| weight(word)).min();
        prop_assert_eq!(lightest, (d <= rows.len()).then_some(d));
    }
}

#[test]
fn theorem_3_1_needs_a_triangular_basis() {
    assert_eq!(codewords("d=2&basis=111,001,010"), [0b000, 0b111]);
}

#[test]
fn theorem_3_7_the_columns_at_distance_three_are_in_the_gray_order() {
    assert_eq!(columns("n=300&d=3&basis=gray"), (1..=300).map(|i| i ^ (i / 2)).collect::<Vec<u32>>());
    assert_eq!(columns("n=300&d=3&basis=lex"), (1..=300).collect::<Vec<u32>>());
}

#[test]
fn theorem_3_8_gives_the_columns_for_the_next_distance() {
    for (basis, d) in ["lex", "gray"].into_iter().flat_map(|basis| [1, 3, 5, 7].map(|d| (basis, d))) {
        let last_bit = |column: u32| if basis == "lex" { 1 - column.count_ones() % 2 } else { 1 };
        let doubled = columns(&format!("n=40&d={d}&basis={basis}")).into_iter().map(|h| 2 * h + last_bit(h));
        let expected: Vec<u32> = [1].into_iter().chain(doubled).collect();
        assert_eq!(columns(&format!("n=41&d={}&basis={basis}", d + 1)), expected, "{basis}, d = {d}");
    }
}

#[test]
fn the_named_bases_give_the_golay_code() {
    for basis in ["lex", "gray", "complementary"] {
        let golay = analyze(&format!("n=24&d=8&basis={basis}"));
        let weights = golay.weight_distribution.unwrap();
        assert_eq!([0, 8, 12, 16, 24].map(|weight| &weights[weight]), ["1", "759", "2576", "759", "1"]);
        assert_eq!(golay.name, Some("the extended Golay code"));
    }
}
