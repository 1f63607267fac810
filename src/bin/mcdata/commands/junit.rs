//! Verdicts as JUnit XML: a suite for each input, a test case for each MCData message or bare body.

use std::collections::HashMap;
use std::io;

use mcdata_codec::Severity;
use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::judged::Judged;
use super::summary::Summary;
use crate::args::Validation;
use crate::text::{count, safe};

pub struct Junit {
    suites: Vec<TestSuite>,
    /// The index of each suite, by its name.
    indices: HashMap<String, usize>,
    is_strict: bool,
    fails_on_unopened: bool,
}

/// XML cannot carry these two, even escaped.
fn legal(text: &str) -> String {
    text.replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")
}

impl Junit {
    pub fn new(validation: &Validation) -> Self {
        Self {
            suites: Vec::new(),
            indices: HashMap::new(),
            is_strict: validation.strict,
            fails_on_unopened: validation.fail_on_unopened,
        }
    }

    pub fn add(&mut self, judged: &Judged<'_>) {
        let worst = judged
            .new_findings()
            .map(|found| found.finding)
            .min_by_key(|finding| std::cmp::Reverse(finding.severity));
        let has_exchange = judged.step.is_some_and(|step| step.exchange.is_some());
        if worst.is_none() && !judged.is_checked() && !has_exchange {
            return;
        }
        let mut kind = judged.verdict.kind().map(|kind| format!(": {kind}")).unwrap_or_default();
        if judged.is_overdue {
            kind += ", and what follows it";
        }
        let (source, diagnostics) =
            (legal(&safe(judged.unit.source)), legal(&judged.diagnostics(false)));
        let mut case =
            TestCase::new(legal(&(judged.unit.name() + &kind)), TestCaseStatus::success());
        case.set_classname(&source);
        let has_warning = worst.is_some_and(|finding| finding.severity >= Severity::Warning);
        let unopened = judged.verdict.unopened().count();
        let not_opened = count(unopened, "encrypted body", "encrypted bodies") + " not opened";
        let has_error = worst.is_some_and(|finding| finding.severity == Severity::Error);
        if !judged.is_valid() && judged.repeats_any() && !has_error && !judged.is_overdue {
            case.status = TestCaseStatus::skipped();
            case.status
                .set_message("it repeats errors that were reported before")
                .set_description(diagnostics);
        } else if !judged.is_valid() || (self.is_strict && has_warning) {
            case.status = TestCaseStatus::non_success(NonSuccessKind::Failure);
            if let Some(finding) = worst {
                case.status.set_type(finding.rule.as_str());
                case.status.set_message(legal(&safe(&finding.message)));
            }
            case.status.set_description(diagnostics);
        } else if unopened > 0 && self.fails_on_unopened {
            case.status = TestCaseStatus::non_success(NonSuccessKind::Failure);
            case.status.set_type("unopened").set_message(not_opened).set_description(diagnostics);
        } else if unopened > 0 {
            case.set_system_out(diagnostics + &not_opened);
        } else if !diagnostics.is_empty() {
            case.set_system_out(diagnostics);
        }
        let index = *self.indices.entry(source).or_insert_with_key(|name| {
            self.suites.push(TestSuite::new(name));
            self.suites.len() - 1
        });
        self.suites[index].add_test_case(case);
    }

    pub fn write(mut self, out: &mut Vec<u8>, summary: &Summary) -> io::Result<()> {
        self.suites.last_mut().map(|suite| suite.set_system_out(summary.sentence()));
        Report::new("mcdata validate")
            .add_test_suites(self.suites)
            .serialize(out)
            .map_err(io::Error::other)
    }
}
