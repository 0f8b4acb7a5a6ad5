//! Hamming facts about a code that is only a list of words.

use crate::algebra::counting::for_each_sum;
use crate::algebra::digits::{self, ones};
use crate::code::ListedCode;

/// The number of words of each weight 0…n.
pub fn weight_distribution(code: &ListedCode) -> Vec<u64> {
    let mut counts = vec![0; code.n + 1];
    code.words.iter().for_each(|&word| counts[digits::weight(&code.digits(word))] += 1);
    counts
}

/// The fewest coordinates whose erasure makes two words alike; none for a single word.
pub fn minimum_distance(code: &ListedCode) -> Option<usize> {
    let words: Vec<Vec<u8>> = code.words.iter().map(|&word| code.digits(word)).collect();
    let powers: Vec<usize> = (0..code.n as u32).map(|index| usize::from(code.alphabet.q()).pow(index)).collect();
    let mut seen_without = vec![0; code.space()];
    let mut merges = |erased: u64| {
        code.words.iter().zip(&words).any(|(&word, digits)| {
            let rest =
                word as usize - ones(erased).map(|index| usize::from(digits[index]) * powers[index]).sum::<usize>();
            std::mem::replace(&mut seen_without[rest], erased as u32) == erased as u32
        })
    };
    (1..=code.n).find(|&count| {
        let mut merged = false;
        for_each_sum(&vec![0; code.n], count, &mut |_, erased| {
            merged = merged || erased.count_ones() as usize == count && merges(erased);
        });
        merged
    })
}

/// The distance to the code is settled one coordinate at a time, over the whole space.
pub fn covering_radius(code: &ListedCode) -> usize {
    let q = usize::from(code.alphabet.q());
    let mut distances = vec![u8::MAX; code.space()];
    code.words.iter().for_each(|&word| distances[word as usize] = 0);
    for stride in (0..code.n as u32).map(|index| q.pow(index)) {
        distances.chunks_mut(q * stride).for_each(|lines| relax_lines(lines, stride));
    }
    distances.into_iter().fold(0, u8::max).into()
}

#[inline(never)]
fn relax_lines(lines: &mut [u8], stride: usize) {
    for start in 0..stride {
        let through =
            lines[start..].iter().step_by(stride).fold(u8::MAX, |least, &other| least.min(other)).saturating_add(1);
        lines[start..].iter_mut().step_by(stride).for_each(|distance| *distance = through.min(*distance));
    }
}
