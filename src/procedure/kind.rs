//! The kinds of request, and who receives each (TS 24.282 6.3.1.1, clauses 20 and 24).

named_enum! {
    /// What a request asks for, whoever receives it.
    #[non_exhaustive]
    pub enum Kind {
        /// A MESSAGE with an MBMS listening or suspension status.
        MbmsStatus = "mbms-status",
        /// A MESSAGE with a location report.
        LocationReport = "location-report",
        /// A MESSAGE that configures location reporting.
        LocationConfiguration = "location-configuration",
        /// A MESSAGE that asks for a location report.
        LocationRequest = "location-request",
        /// A MESSAGE with short data.
        StandaloneSds = "standalone-sds",
        /// A MESSAGE that offers a file over HTTP, or ends such an offer.
        FdHttp = "fd-http",
        /// A MESSAGE that asks for the URI of the media storage function.
        UriDiscoveryRequest = "uri-discovery-request",
        /// A MESSAGE that gives that URI.
        UriDiscoveryResponse = "uri-discovery-response",
        /// A MESSAGE with an FD NETWORK NOTIFICATION.
        FdNetworkNotification = "fd-network-notification",
        /// A MESSAGE with an SDS NOTIFICATION.
        SdsDisposition = "sds-disposition",
        /// A MESSAGE with an FD NOTIFICATION.
        FdDisposition = "fd-disposition",
        /// A MESSAGE that asks for the list of deferred group communications, or gives it.
        DeferredData = "deferred-data",
        /// A MESSAGE that raises or cancels an emergency alert or an emergency.
        EmergencyNotification = "emergency-notification",
        /// A MESSAGE that says that one was received.
        EmergencyReceipt = "emergency-receipt",
        /// A MESSAGE that creates a regroup of groups.
        GroupRegroup = "group-regroup",
        /// A MESSAGE that creates a regroup of users.
        UserRegroup = "user-regroup",
        /// A MESSAGE that removes a regroup.
        RegroupRemoval = "regroup-removal",
        /// A MESSAGE that binds a functional alias to groups, or unbinds it.
        AliasBinding = "alias-binding",
        /// A MESSAGE that controls what the message store keeps.
        MessageStoreControl = "message-store-control",
        /// A MESSAGE that asks whether a user may migrate.
        MigrationRequest = "migration-request",
        /// A MESSAGE that answers it.
        MigrationResponse = "migration-response",
        /// An INVITE for IP connectivity.
        IpConnectivity = "ip-connectivity",
        /// An INVITE for short data or a file over the media plane.
        MediaSession = "media-session",
        /// An INVITE or a REFER that sets up an ad hoc group communication.
        AdhocSetup = "adhoc-setup",
        /// A REFER that rejoins one.
        AdhocRejoin = "adhoc-rejoin",
        /// A REFER that leaves or releases a communication in a pre-established session. The two
        /// look alike, and neither says whether the group is ad hoc.
        LeaveOrRelease = "leave-or-release",
        /// What would decide is encrypted.
        Hidden = "hidden-by-encryption",
        /// What would decide cannot be read.
        Unreadable = "unreadable",
        /// An MCData MESSAGE of no kind that 6.3.1.1 lists, or lists for the receiver's role.
        Unlisted = "unlisted",
        /// A PUBLISH that affiliates a user to groups, or ends that.
        Affiliation = "affiliation",
        /// A SUBSCRIBE for the status of affiliations, or of functional aliases.
        AffiliationSubscription = "affiliation-subscription",
        /// A MESSAGE that asks another user to affiliate or to leave.
        AffiliationCommand = "affiliation-command",
        /// A PUBLISH that activates functional aliases.
        AliasActivation = "alias-activation",
        /// A REGISTER or a PUBLISH that authorises a user for the service, or gives settings.
        Authorisation = "authorisation",
        /// A MESSAGE that tells a client that it has entered or left an alert area or a group's area.
        AreaNotice = "area-notice",
        /// Any request within a dialog, such as a re-INVITE, a NOTIFY or a BYE.
        WithinDialog = "within-dialog",
        /// A REFER that is not for an ad hoc group, and is no leave or release.
        OtherRefer = "other-refer",
    }
}

named_enum! {
    /// The function that receives a request.
    #[non_exhaustive]
    pub enum Role {
        /// An MCData client.
        Client = "client",
        /// The participating function of the sender.
        OriginatingParticipating = "originating-participating",
        /// The participating function of a recipient.
        TerminatingParticipating = "terminating-participating",
        /// The controlling function.
        Controlling = "controlling",
        /// A non-controlling function of a group.
        NonControlling = "non-controlling",
    }
}

impl Kind {
    /// Returns whether it is a notification of what became of short data or of a file.
    pub(crate) fn is_disposition(self) -> bool {
        matches!(self, Self::SdsDisposition | Self::FdDisposition)
    }

    /// Whether a server of this `role` is to accept it by 6.3.1.1. That clause binds no client, and
    /// lists no INVITE or REFER.
    pub fn is_for(self, role: Role) -> bool {
        use Role::{
            Controlling, NonControlling, OriginatingParticipating as Originating,
            TerminatingParticipating as Terminating,
        };
        let roles: &[Role] = match self {
            Self::LocationConfiguration | Self::LocationRequest | Self::Unlisted => &[],
            Self::MbmsStatus | Self::LocationReport | Self::MessageStoreControl => {
                &[Originating, Terminating]
            }
            Self::MigrationRequest | Self::MigrationResponse => &[Originating, Terminating],
            Self::UriDiscoveryRequest | Self::AliasBinding => &[Originating, Controlling],
            Self::UriDiscoveryResponse
            | Self::FdNetworkNotification
            | Self::EmergencyReceipt
            | Self::DeferredData => &[Terminating],
            Self::StandaloneSds
            | Self::FdHttp
            | Self::EmergencyNotification
            | Self::UserRegroup => &[Originating, Terminating, Controlling],
            _ => &[Originating, Terminating, Controlling, NonControlling],
        };
        role == Role::Client || roles.contains(&role)
    }
}
