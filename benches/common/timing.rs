//! Times several jobs in turn, round after round, so that all of them meet the same machine.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// Runs a job so many times, and returns the time that took.
pub type Job<'a> = Box<dyn Fn(u32) -> Duration + 'a>;

pub fn job<'a, T>(work: impl Fn() -> T + 'a) -> Job<'a> {
    Box::new(move |times| {
        let start = Instant::now();
        (0..times).for_each(|_| drop(black_box(work())));
        start.elapsed()
    })
}

/// For each job, the nanoseconds that one run took in each round.
pub fn rounds(jobs: &[&Job<'_>], rounds: usize, times: u32) -> Vec<Vec<f64>> {
    jobs.iter().for_each(|job| _ = job(times));
    let mut samples = vec![Vec::new(); jobs.len()];
    for round in 0..rounds {
        for index in (0..jobs.len()).map(|turn| (turn + round) % jobs.len()) {
            samples[index].push(jobs[index](times).as_secs_f64() * 1e9 / f64::from(times));
        }
    }
    samples
}

pub fn median(samples: impl IntoIterator<Item = f64>) -> f64 {
    let mut samples: Vec<f64> = samples.into_iter().collect();
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}

/// The median of the rounds' own ratios.
pub fn ratio(ours: &[f64], theirs: &[f64]) -> f64 {
    median(ours.iter().zip(theirs).map(|(ours, theirs)| ours / theirs))
}
