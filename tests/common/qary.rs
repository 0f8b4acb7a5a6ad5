//! Words over q letters, digit by digit. Index 0 is coordinate 1.

pub type Digits = Vec<u8>;

pub const FIELD_SIZES: [u8; 7] = [2, 3, 4, 5, 7, 8, 9];

/// Polynomials over Z_p modulo a monic one. A digit spells its coefficients in base p.
#[derive(Clone, Copy, Debug)]
pub struct Ring {
    pub q: u8,
    p: u8,
    /// Without its leading 1, the constant first.
    modulus: &'static [u8],
}

impl Ring {
    pub fn modulo(q: u8) -> Self {
        Self { q, p: q, modulus: &[0] }
    }

    pub fn field(q: u8) -> Self {
        match q {
            4 => Self { q, p: 2, modulus: &[1, 1] },
            8 => Self { q, p: 2, modulus: &[1, 1, 0] },
            9 => Self { q, p: 3, modulus: &[2, 2] },
            _ => Self::modulo(q),
        }
    }

    pub fn plus(self, left: u8, right: u8) -> u8 {
        let powers = (0..self.modulus.len() as u32).map(|degree| self.p.pow(degree));
        powers.map(|power| (left / power + right / power) % self.p * power).sum()
    }

    pub fn times(self, left: u8, right: u8) -> u8 {
        let (p, degree) = (self.p, self.modulus.len());
        let coefficient = |digit: u8, at: usize| digit / p.pow(at as u32) % p;
        let mut product = [0; 5];
        for (i, j) in (0..degree).flat_map(|i| (0..degree).map(move |j| (i, j))) {
            product[i + j] = (product[i + j] + coefficient(left, i) * coefficient(right, j)) % p;
        }
        for top in (degree..2 * degree - 1).rev() {
            for (at, term) in self.modulus.iter().enumerate() {
                product[top - degree + at] = (product[top - degree + at] + (p - term) * product[top]) % p;
            }
        }
        number(&product[..degree], p) as u8
    }

    /// `word + factor · other`.
    pub fn add(self, word: &[u8], factor: u8, other: &[u8]) -> Digits {
        word.iter().zip(other).map(|(&left, &right)| self.plus(left, self.times(factor, right))).collect()
    }

    pub fn subtract(self, word: &[u8], other: &[u8]) -> Digits {
        self.add(word, self.p - 1, other)
    }

    pub fn dot(self, left: &[u8], right: &[u8]) -> u8 {
        left.iter().zip(right).fold(0, |sum, (&left, &right)| self.plus(sum, self.times(left, right)))
    }

    /// Σ factorᵢ · rowᵢ, for rows of length n.
    pub fn combine(self, factors: &[u8], rows: &[Digits], n: usize) -> Digits {
        factors.iter().zip(rows).fold(vec![0; n], |sum, (&factor, row)| self.add(&sum, factor, row))
    }

    /// Every combination of the rows, once each, sorted.
    pub fn span(self, rows: &[Digits], n: usize) -> Vec<Digits> {
        rows.iter().fold(vec![vec![0; n]], |span, row| {
            let mut span = super::sorted(span.iter().flat_map(|word| (0..self.q).map(|by| self.add(word, by, row))));
            span.dedup();
            span
        })
    }

    /// All words in numeric order.
    pub fn space(self, n: usize) -> Vec<Digits> {
        (0..u64::from(self.q).pow(n as u32)).map(|number| digits(number, self.q, n)).collect()
    }

    pub fn is_linear(self, code: &[Digits]) -> bool {
        let members: std::collections::HashSet<&Digits> = code.iter().collect();
        code.iter().all(|x| code.iter().all(|y| (1..self.q).all(|factor| members.contains(&self.add(x, factor, y)))))
    }

    pub fn covering_radius(self, code: &[Digits]) -> usize {
        let to_code = |vector: &Digits| code.iter().map(|word| distance(vector, word)).min().unwrap();
        self.space(code[0].len()).iter().map(to_code).max().unwrap()
    }
}

/// The greatest length at which there are at most `most` words.
pub fn longest(q: u8, most: u32) -> usize {
    most.ilog(q.into()) as usize
}

pub fn digits(number: u64, q: u8, n: usize) -> Digits {
    (0..n as u32).map(|at| (number / u64::from(q).pow(at) % u64::from(q)) as u8).collect()
}

pub fn number(digits: &[u8], q: u8) -> u64 {
    (0..).zip(digits).map(|(at, &digit)| u64::from(digit) * u64::from(q).pow(at)).sum()
}

pub fn weight(word: &[u8]) -> usize {
    word.iter().filter(|&&digit| digit != 0).count()
}

pub fn distance(left: &[u8], right: &[u8]) -> usize {
    left.iter().zip(right).filter(|(left, right)| left != right).count()
}

pub fn minimum_distance(code: &[Digits]) -> Option<usize> {
    (0..code.len()).flat_map(|at| code[..at].iter().map(move |other| distance(&code[at], other))).min()
}

pub fn spell(word: &[u8]) -> String {
    word.iter().rev().map(u8::to_string).collect()
}

pub fn spell_all(words: &[Digits]) -> Vec<String> {
    words.iter().map(|word| spell(word)).collect()
}

pub fn read(text: &str) -> Digits {
    text.bytes().rev().map(|byte| byte - b'0').collect()
}

pub fn read_all(texts: &[String]) -> Vec<Digits> {
    texts.iter().map(|text| read(text)).collect()
}
