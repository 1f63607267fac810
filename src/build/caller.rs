//! The user on whose behalf a server passes a request on.

use crate::bodies::info::Params;
use crate::procedure::hop::AliasStatus;

/// What a server knows of the user who sent a request. None of it may come from the request's body.
#[derive(Clone, Debug)]
pub struct Caller {
    id: String,
    active_aliases: Vec<String>,
}

impl Caller {
    /// Creates a caller with this MCData ID, and no active functional alias.
    pub fn new(id: impl Into<String>) -> Self {
        Self { id: id.into(), active_aliases: Vec::new() }
    }

    /// Adds a functional alias that is active for the user. Any other is dropped from their requests.
    #[must_use]
    pub fn with_active_alias(mut self, alias: impl Into<String>) -> Self {
        self.active_aliases.push(alias.into());
        self
    }

    /// Returns the user's MCData ID.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// Returns the status of the alias that `params` name.
    pub(super) fn alias_status(&self, params: &Params<'_>) -> AliasStatus {
        let named = params.functional_alias_uri.as_ref().and_then(|alias| alias.clear());
        match named {
            Some(named) if self.active_aliases.iter().any(|alias| alias == named.as_str()) => {
                AliasStatus::Active
            }
            _ => AliasStatus::Inactive,
        }
    }
}
