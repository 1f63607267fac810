//! `mcdata man`.

use std::io;

use clap::CommandFactory;
use clap_mangen::Man;

use crate::args::Cli;

/// One page: the program's own, then each command's options.
pub fn page() -> io::Result<Vec<u8>> {
    let (mut program, mut page) = (Cli::command().disable_help_subcommand(true), Vec::new());
    program.build();
    let man = Man::new(program.clone());
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    man.render_synopsis_section(&mut page)?;
    man.render_extra_section(&mut page)?;
    for command in program.get_subcommands() {
        let (man, mut section) = (Man::new(command.clone()), Vec::new());
        man.render_synopsis_section(&mut section)?;
        man.render_description_section(&mut section)?;
        man.render_options_section(&mut section)?;
        let section = String::from_utf8_lossy(&section).replace("\n.SH ", "\n.SS ");
        page.extend(
            format!(".SH \"MCDATA {}\"\n{section}", command.get_name().to_uppercase()).bytes(),
        );
    }
    Ok(String::from_utf8_lossy(&page).replace(".SH EXTRA", ".SH DESCRIPTION").into())
}
