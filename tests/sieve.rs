//! The triangular route against Theorem 3.6 as the paper states it, on codes that fill many blocks of 2¹⁶ syndromes.

use greedy_codes::algebra::{OrderedBasis, SplitMix, Triangular, Word};
use greedy_codes::construct::binary::sieve::{self, Stop};
use greedy_codes::construct::binary::{GValues, definition, triangular};
use greedy_codes::{Budget, Progress, limits};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::cell::RefCell;

fn config(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(1993), failure_persistence: None, ..ProptestConfig::default() }
}

fn random_word(seed: u64, n: usize) -> Word {
    let mut stream = SplitMix::new(seed);
    Word::with_ones((0..n).filter(|_| stream.draw() & 1 == 1), n)
}

/// A basis as a user would type it. Past its n rows it goes on with unit vectors.
fn typed(seed: u64, n: usize) -> Triangular {
    let row = |level| Word::with_ones(random_word(seed ^ level as u64, level).ones().chain([level]), n);
    let basis = OrderedBasis::from_rows((0..n).map(row).collect()).expect("triangular rows are independent");
    basis.as_triangular().expect("the rows are triangular").clone()
}

fn bases() -> impl Strategy<Value = Triangular> {
    prop_oneof![
        Just(Triangular::Lex),
        Just(Triangular::Gray),
        Just(Triangular::Complementary),
        any::<u64>().prop_map(Triangular::Seeded),
        (any::<u64>(), 1..90usize).prop_map(|(seed, n)| typed(seed, n)),
    ]
}

fn with_redundancy(redundancy: usize) -> Stop {
    Stop { length: limits::MAX_LENGTH, redundancy }
}

fn columns(basis: &Triangular, d: usize, stop: Stop) -> Vec<u64> {
    let grown = triangular::columns(basis, d, stop, Budget::default());
    assert!(!grown.out_of_memory);
    grown.columns
}

/// The columns are those of the definition, and the next one needs another check bit.
fn assert_longest(basis: &Triangular, d: usize, redundancy: usize) {
    let found = columns(basis, d, with_redundancy(redundancy));
    let mut expected = definition::parity_check_columns(basis, d, found.len() + 1);
    assert_eq!(expected.pop().map(|next| next >> redundancy), Some(1), "{basis:?}, d = {d}: it stopped early");
    assert_eq!(found, expected, "{basis:?}, d = {d}");
}

/// Each blocker has its value, comes earlier and is too close.
fn assert_blocked(g: &GValues, place: &Word) {
    let (vector, blockers) = (g.basis().vector_at(place), g.blockers(place, 64));
    assert_eq!(blockers.len() as u64, g.at_place(place).min(64));
    for (value, blocker) in blockers.iter().enumerate() {
        assert_eq!(g.of_vector(blocker), value as u64);
        assert!(g.basis().place_of(blocker).to_number() < place.to_number());
        assert!((blocker ^ &vector).weight() < g.d());
    }
}

/// At d = 5 enough columns share a phase to be taken in groups; from d = 9 on the bitmaps move their origins.
#[test]
fn each_shape_of_layers_crosses_blocks() {
    for (d, redundancy) in [(5, 20), (7, 20), (9, 21), (11, 21), (13, 22)] {
        assert_longest(&Triangular::Lex, d, redundancy);
        assert_longest(&Triangular::Seeded(d as u64), d, redundancy);
    }
}

#[test]
fn a_run_stops_before_it_passes_its_memory() {
    let (stop, memory) = (with_redundancy(24), 1 << 19);
    let grown = triangular::columns(&Triangular::Gray, 7, stop, Budget::default().with_memory(memory));
    assert!(grown.out_of_memory);
    assert!(columns(&Triangular::Gray, 7, stop).starts_with(&grown.columns));
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn small_codes_follow_the_definition(basis in bases(), d in 3..=12usize, redundancy in 1..=15usize) {
        assert_longest(&basis, d, if d < 5 { redundancy.min(10) } else { redundancy });
    }

    #[test]
    fn every_vector_of_a_short_code_is_blocked(basis in bases(), d in 1..=16usize, n in 1..=24usize, seed: u64) {
        let basis = if let Triangular::Rows { .. } = basis { typed(seed, n) } else { basis };
        let g = limits::g_values(OrderedBasis::triangular(basis, n), d, Budget::default()).unwrap();
        assert_blocked(&g, &random_word(seed, n));
    }
}

proptest! {
    #![proptest_config(config(24))]

    #[test]
    fn codes_of_many_blocks_follow_the_definition(basis in bases(), d in 5..=12usize, redundancy in 17..=20usize) {
        assert_longest(&basis, d, redundancy);
    }

    /// The last phase of a given redundancy takes short cuts, which a run to a given length cannot.
    #[test]
    fn a_run_to_a_length_agrees(basis in bases(), d in 7..=16usize, redundancy in 20..=24usize, short in 0..4usize) {
        let longest = columns(&basis, d, with_redundancy(redundancy));
        let length = longest.len() - short;
        prop_assert_eq!(&columns(&basis, d, Stop { length, redundancy: sieve::MAX_REDUNDANCY }), &longest[..length]);
    }

    #[test]
    fn progress_never_falls(basis in bases(), d in 5..=10usize, length in 40..=50usize, redundancy in 18..=24usize) {
        let heard = RefCell::new(Vec::new());
        let listener = |progress: Progress| heard.borrow_mut().push(progress);
        triangular::columns(&basis, d, Stop { length, redundancy }, Budget::default().with_listener(&listener));
        prop_assert!(heard.borrow().is_sorted_by_key(|progress| progress.fraction));
        prop_assert!(heard.borrow().is_sorted_by_key(|progress| progress.length));
    }

    #[test]
    fn late_vectors_of_long_codes_are_blocked(basis in bases(), d in 3..=14usize, seed: u64) {
        let basis = if let Triangular::Rows { .. } = basis { Triangular::Seeded(seed) } else { basis };
        let redundancy = if d < 5 { 9 } else { 17 + d / 2 };
        let g = limits::longest_g_values(basis, redundancy, d, Budget::default()).unwrap();
        let n = g.basis().n();
        for place in [random_word(seed, n), Word::with_ones(0..n, n), Word::with_ones([n - 1], n)] {
            assert_blocked(&g, &place);
        }
    }
}
