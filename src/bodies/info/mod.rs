//! `application/vnd.3gpp.mcdata-info+xml`: who asks what of whom (TS 24.282 D.1).
//!
//! ```
//! use mcdata_codec::info::{McdataInfo, Params, RequestType};
//!
//! let params = Params::default()
//!     .with_request_type(RequestType::GroupSds)
//!     .with_mcdata_request_uri("sip:fire-north@example.org")
//!     .with_emergency_ind(true);
//! let body = McdataInfo::from(params).to_vec()?;
//!
//! assert!(McdataInfo::check(&body).is_valid());
//! assert_eq!(McdataInfo::parse(&body)?.params().emergency_ind, Some(true));
//! # Ok::<(), mcdata_codec::Error>(())
//! ```

mod generated;
mod rules;

use std::sync::LazyLock;

pub use generated::*;

use crate::schema::Revision;

xml_body!(McdataInfo, rules::apply);
encryptable_body!(McdataInfo, in_place);

#[cfg(feature = "crypto")]
impl McdataInfo<'_> {
    /// Changes nothing unless it can do all.
    fn in_place(&mut self, mut how: crate::codec::in_place::InPlace<'_>) -> Option<()> {
        let params = self
            .params
            .as_mut()
            .filter(|params| params.unknown.is_empty() && self.unknown.is_empty())?;
        let before = params.clone();
        let done = params.in_place(&mut how);
        if done.is_none() {
            *params = before;
        }
        done
    }
}

impl<'a> McdataInfo<'a> {
    /// The parameters; all absent if the body has no `<mcdata-Params>`.
    pub fn params(&self) -> &Params<'a> {
        static NONE: LazyLock<Params<'static>> = LazyLock::new(Params::default);
        self.params.as_ref().unwrap_or_else(|| &NONE)
    }

    /// The parameters, made if the body has none.
    pub fn params_mut(&mut self) -> &mut Params<'a> {
        self.params.get_or_insert_default()
    }

    /// The oldest revision that knows every field that is set.
    pub fn oldest_revision(&self) -> Revision {
        crate::codec::oldest_revision(self)
    }
}

impl<'a> From<Params<'a>> for McdataInfo<'a> {
    fn from(params: Params<'a>) -> Self {
        Self::default().with_params(params)
    }
}

impl RequestType<'_> {
    /// Returns whether it is for a communication between two users.
    pub fn is_one_to_one(&self) -> bool {
        matches!(
            self,
            Self::OneToOneSds | Self::OneToOneSdsSession | Self::OneToOneFd | Self::OneToOneIpconn
        )
    }
}
