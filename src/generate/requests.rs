//! Made-up arguments for each builder. What a kind carries is for the builders to know.

use crate::bodies::signalling::{
    Content, FdDisposition, FdSignalling, FileDetails, FileEvent, SdsDisposition,
    SdsDispositionRequest, Timestamp,
};
use crate::build::{Client, Outgoing, Recipient, Server};
use crate::check::{Validator, Verdict};
use crate::codec::sample::Dice;
use crate::finding::Error;
use crate::procedure::Kind;
use crate::procedure::adhoc::{Participants, Setup};
use crate::procedure::ip_connectivity::Invitation;
use crate::sip::Message;

/// When 2026 began.
pub const EPOCH: u64 = 1_767_225_600;
const CONTROLLING: &str = "sip:controlling@example.org";
const SESSION: &str = "sip:session-1@example.org";
const DIALOG: &str = "a84b4c76e66710;local-tag=1928301774;remote-tag=314159";
const SDP: &[u8] = b"v=0\r\no=- 1 1 IN IP4 192.0.2.1\r\ns=-\r\nc=IN IP4 192.0.2.1\r\nt=0 0\r\nm=message 2855 TCP/MSRP *\r\na=path:msrp://192.0.2.1:2855/1;tcp\r\n";

/// Who takes part in one request.
pub struct Cast<'c, 'd> {
    dice: &'c mut Dice<'d>,
    client: Client,
    server: Server,
    /// The client's user and ID, and another user, a group and an alias.
    user: String,
    id: String,
    other: String,
    group: String,
    alias: String,
}

type Made = Result<Outgoing, Error>;
type Recipe = fn(&mut Cast<'_, '_>) -> Made;

fn recipient<'r>(dice: &mut Dice<'_>, user: &'r str, group: &'r str) -> Recipient<'r> {
    dice.pick(&[Recipient::User(user), Recipient::Group(group)])
}

impl Cast<'_, '_> {
    fn file(&mut self) -> Result<FdSignalling<'static>, Error> {
        let mut details = FileDetails::default();
        (details.name, details.size) = (
            Some(self.dice.pick(&["plan.pdf", "Lageplan Süd.png"]).into()),
            Some(self.dice.below(1 << 24)),
        );
        Ok(details
            .to_metadata()
            .into_iter()
            .fold(self.client.new_file()?, FdSignalling::with_metadata))
    }

    fn sds(&mut self) -> Made {
        use SdsDispositionRequest::{Delivery, DeliveryAndRead, Read};
        let place = Content::location(self.dice.below(90) as f64, self.dice.below(180) as f64)
            .filter(|_| self.dice.is_one_in(5));
        let (content, wants) = (
            place.unwrap_or_else(|| Content::text(self.dice.text())),
            self.dice.pick(&[None, Some(Delivery), Some(Read), Some(DeliveryAndRead)]),
        );
        self.client.sds(recipient(self.dice, &self.other, &self.group), content, wants)
    }

    fn fd(&mut self) -> Made {
        let (url, file) =
            (format!("https://files.example.org/{}", self.dice.below(1 << 32)), self.file()?);
        self.client.fd(recipient(self.dice, &self.other, &self.group), &url, file)
    }

    fn alert(&mut self) -> Made {
        match self.dice.below(6) {
            0 => self.client.cancel_alert(&self.group, self.dice.pick(&[None, Some(&*self.other)])),
            _ => self.client.alert(
                &self.group,
                self.dice.required("Report"),
                self.dice.pick(&[None, Some(&*self.alias)]),
            ),
        }
    }

    fn setup(&mut self) -> Result<Setup<'static>, Error> {
        Ok(if self.dice.is_one_in(3) {
            Setup::fd(self.id.clone(), self.file()?)
        } else {
            Setup::sds(self.id.clone())
        })
    }

    /// What its receiver makes of the request that `make` makes.
    fn reply(
        &mut self,
        make: impl FnOnce(&mut Self) -> Made,
        then: impl FnOnce(&mut Self, &Message<'_>, &Verdict<'_>) -> Made,
    ) -> Made {
        let octets = make(self)?.to_vec()?;
        let message = Message::parse(&octets)?;
        then(self, &message, &Validator::default().check(&message))
    }

    /// A client's request once it has passed so many servers.
    fn after(&mut self, servers: u64, make: Recipe) -> Made {
        match servers {
            0 => make(self),
            1 => self.reply(make, |cast, message, verdict| {
                cast.server.forward(CONTROLLING, message, verdict, &cast.user, true)
            }),
            _ => self.reply(
                |cast| cast.after(1, make),
                |cast, message, verdict| {
                    cast.server.deliver(&cast.other, message, verdict, &cast.other)
                },
            ),
        }
    }

    /// On any of its first `legs`, but mostly the client's.
    fn somewhere(&mut self, legs: u64, make: Recipe) -> Made {
        let servers = if self.dice.is_one_in(2) { self.dice.below(legs) } else { 0 };
        self.after(servers, make)
    }

    fn migration(&mut self) -> Made {
        self.server.request_migration(
            CONTROLLING,
            &self.user,
            &self.other,
            self.dice.required("index"),
        )
    }
}

#[rustfmt::skip]
pub const RECIPES: &[(Kind, Recipe)] = &[
    (Kind::StandaloneSds, |c| c.somewhere(3, |c| c.sds())),
    (Kind::FdHttp, |c| c.somewhere(3, |c| c.fd())),
    (Kind::EmergencyNotification, |c| c.somewhere(3, |c| c.alert())),
    (Kind::SdsDisposition, |c| c.reply(|c| c.after(2, |c| c.sds()), |c, _, sds| c.client.sds_notification(sds, SdsDisposition::from(1 + c.dice.below(5) as u8)))),
    (Kind::FdDisposition, |c| c.reply(|c| c.after(2, |c| c.fd()), |c, _, offer| c.client.fd_notification(offer, FdDisposition::from(1 + c.dice.below(4) as u8)))),
    (Kind::EmergencyReceipt, |c| c.reply(|c| c.after(1, |c| c.alert()), |c, _, alert| c.server.acknowledge_alert(&c.user, alert))),
    (Kind::IpConnectivity, |c| c.somewhere(2, |c| {
        let invitation = if c.dice.is_one_in(3) { Invitation::to_alias(&*c.alias) } else { Invitation::to_user(&*c.other) };
        c.client.connect(&invitation, SDP)
    })),
    (Kind::MediaSession, |c| c.somewhere(3, |c| {
        let file = c.dice.is_one_in(2).then(|| c.file()).transpose()?;
        c.client.media_session(recipient(c.dice, &c.other, &c.group), SDP, file)
    })),
    (Kind::AdhocSetup, |c| c.somewhere(2, |c| {
        let (setup, third) = (c.setup()?, c.dice.user());
        let users = [&*c.other, &third];
        let participants = c.dice.pick(&[Participants::Users(&users), Participants::Criteria("near,on duty"), Participants::AlertedGroup(&c.group)]);
        c.client.start_adhoc(DIALOG, &setup, participants, SDP)
    })),
    (Kind::AdhocRejoin, |c| c.setup().and_then(|setup| c.client.rejoin_adhoc(DIALOG, &setup, SESSION))),
    (Kind::LeaveOrRelease, |c| c.client.leave(DIALOG, SESSION)),
    (Kind::UriDiscoveryRequest, |c| c.client.discover_storage()),
    (Kind::UriDiscoveryResponse, |c| c.server.tell_storage(&c.user, &c.user, "https://files.example.org/")),
    (Kind::FdNetworkNotification, |c| {
        let file = c.file()?;
        c.server.tell_file_gone(&c.user, &c.user, c.dice.pick(&[FileEvent::Expired, FileEvent::Deleted]), file.conversation_id, file.message_id)
    }),
    (Kind::LocationReport, |c| c.client.report_location(c.dice.required("Report"))),
    (Kind::LocationConfiguration, |c| c.server.configure_location(&c.user, &c.user, c.dice.required("Configuration"))),
    (Kind::LocationRequest, |c| c.server.request_location(&c.user, &c.user, &c.dice.below(1 << 16).to_string())),
    (Kind::AreaNotice, |c| c.server.tell_alert_area(&c.user, &c.user, &c.group, c.dice.is_one_in(2))),
    (Kind::MbmsStatus, |c| c.client.report_listening(c.dice.required("mbms-listening-status"))),
    (Kind::GroupRegroup, |c| c.client.regroup_groups(&c.dice.group(), &c.dice.group(), &[&c.group, &c.dice.group()])),
    (Kind::UserRegroup, |c| c.client.regroup_users(&c.group, &c.dice.group(), &[&c.user, &c.other])),
    (Kind::RegroupRemoval, |c| c.client.remove_regroup(&c.group, &c.dice.group())),
    (Kind::AliasBinding, |c| c.client.bind_alias(&c.alias, &[&c.group], c.dice.is_one_in(2))),
    (Kind::AliasActivation, |c| c.client.activate_aliases(&[&c.alias])),
    (Kind::MessageStoreControl, |c| c.client.control_storage(&c.dice.required("commands"))),
    (Kind::MigrationRequest, |c| c.migration()),
    (Kind::MigrationResponse, |c| c.reply(Cast::migration, |c, _, asked| c.server.answer_migration(CONTROLLING, asked, c.dice.is_one_in(2)))),
    (Kind::Affiliation, |c| c.client.affiliate(&[&*c.group, &c.dice.group()][..c.dice.below(3) as usize])),
    (Kind::AffiliationSubscription, |c| c.client.watch_affiliations(c.dice.pick(&[&c.user, &c.other]))),
    (Kind::AffiliationCommand, |c| c.client.command_affiliation(&c.other, &c.dice.required("commands"))),
    (Kind::Authorisation, |c| {
        let token: String = c.dice.value::<std::borrow::Cow<'_, str>>("token").into();
        if c.dice.is_one_in(2) { c.client.authorise(&token, None) } else { c.client.register(&token, None) }
    }),
];

pub fn make(kind: Kind, dice: &mut Dice<'_>) -> Option<Outgoing> {
    let (user, id) = (dice.user(), dice.client_id());
    let (mut client, mut server) = (
        Client::new(&user, &id, "sip:participating@example.org"),
        Server::new("sip:mcdata@example.org"),
    );
    for agent in [client.agent(), server.agent()] {
        let (transport, host) =
            (dice.pick(&["UDP", "TCP"]), format!("192.0.2.{}:5060", 1 + dice.below(250)));
        agent
            .set_address(transport, host)
            .set_seed(dice.below(u64::MAX))
            .set_time(Timestamp::new(EPOCH + dice.below(1 << 24))?);
    }
    let (other, group, alias) = (dice.user(), dice.group(), dice.alias());
    RECIPES.iter().find(|(own, _)| *own == kind)?.1(&mut Cast {
        dice,
        client,
        server,
        user,
        id,
        other,
        group,
        alias,
    })
    .ok()
}
