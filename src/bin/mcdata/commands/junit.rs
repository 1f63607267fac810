//! Verdicts as JUnit XML: a suite for each input, a test case for each MCData message or bare body.

use std::io;

use mcdata_codec::Severity;
use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::judge::{Judged, Summary};
use crate::text::safe;

pub struct Junit {
    suites: Vec<TestSuite>,
    /// The least that fails a case.
    failing: Severity,
}

/// XML cannot carry these two, even escaped.
fn legal(text: &str) -> String {
    text.replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")
}

impl Junit {
    pub fn new(is_strict: bool) -> Self {
        Self {
            suites: Vec::new(),
            failing: if is_strict { Severity::Warning } else { Severity::Error },
        }
    }

    pub fn add(&mut self, judged: &Judged<'_>) {
        let worst = judged
            .findings()
            .map(|found| found.finding)
            .min_by_key(|finding| std::cmp::Reverse(finding.severity));
        if worst.is_none() && !judged.is_checked() && judged.step.exchange.is_none() {
            return;
        }
        let kind = judged.verdict.kind().map(|kind| format!(": {kind}")).unwrap_or_default();
        let (source, diagnostics) =
            (legal(&safe(judged.unit.source)), legal(&judged.diagnostics(false)));
        let mut case =
            TestCase::new(legal(&(judged.unit.name() + &kind)), TestCaseStatus::success());
        case.set_classname(&source);
        if let Some(finding) = worst.filter(|finding| finding.severity >= self.failing) {
            case.status = TestCaseStatus::non_success(NonSuccessKind::Failure);
            case.status
                .set_type(finding.rule.as_str())
                .set_message(legal(&safe(&finding.message)))
                .set_description(diagnostics);
        } else if worst.is_some() {
            case.set_system_out(diagnostics);
        }
        match self.suites.last_mut().filter(|suite| suite.name.as_str() == source) {
            Some(suite) => _ = suite.add_test_case(case),
            None => {
                let mut suite = TestSuite::new(source);
                suite.add_test_case(case);
                self.suites.push(suite);
            }
        }
    }

    pub fn write(mut self, out: &mut Vec<u8>, summary: &Summary) -> io::Result<()> {
        self.suites.last_mut().map(|suite| suite.set_system_out(summary.sentence()));
        Report::new("mcdata validate")
            .add_test_suites(self.suites)
            .serialize(out)
            .map_err(io::Error::other)
    }
}
