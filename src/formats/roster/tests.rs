use super::*;

fn summary(parsed: &Parsed<Roster>) -> Vec<String> {
    let line = |pilot: &Pilot| {
        pilot
            .devices
            .iter()
            .fold(format!("{}|{}", pilot.number, pilot.name), |line, device| format!("{line}|{device}"))
    };
    parsed.data.pilots.iter().map(line).collect()
}

fn warnings(parsed: &Parsed<Roster>) -> String {
    parsed.warnings.iter().map(|warning| format!("{warning}\n")).collect()
}

#[test]
fn lists_in_five_languages_give_the_same_pilots() {
    for file in [
        "number,name,device\n7,Pilot Ähre,11:1A2B\n8,Pilot B,",
        "Teilnehmer\n\nNr.;Startnummer;Name;Vorname;Geräte-ID\n1;7;Ähre;Pilot;111a2b\n;;;;\n2;8;B;Pilot;",
        "Prénom\tNOM\tN° dossard\tAdresse\nPilot\tÄhre\t7\t11-1A2B\nPrénom\tNOM\tN° dossard\tAdresse\nPilot\tB\t8\t",
        "Pettorale;Nome;Cognome;Indirizzo;ID FANET\n7;Pilot;Ähre;Via 1;0x111A2B\n8;Pilot;B;Via 2;-",
        "Dorsal|Nombre|Apellidos|Dispositivo\n7|Pilot|Ähre|FNT111A2B\n8|Pilot|B|\nTotal|2||",
        "No;Name;FANET\n7,00;Pilot Ähre;111A2B\n8E+00;Pilot B;",
        "Pilot,Name,ID\n7,Pilot Ähre,11:1A2B\n8,Pilot B,",
        "Lista\nStartowy,Zawodnik,Nadajnik\n7,Pilot Ähre,11:1A2B\n8,Pilot B,",
        "7,Pilot Ähre,11:1A2B\n8,Pilot B,",
    ] {
        assert_eq!(summary(&read(file.as_bytes()).unwrap()), ["7|Pilot Ähre|11:1A2B", "8|Pilot B"], "{file}");
    }
}

#[test]
fn doubtful_devices_are_named_and_left_unpaired() {
    let parsed = read(b"No,Name,FANET,Device 2\n1,A,1.10E+06,\n2,B,11:0001,11:0002\n3,C,110001,").unwrap();
    assert_eq!(summary(&parsed), ["1|A", "2|B|11:0002", "3|C"]);
    let warnings = warnings(&parsed);
    assert!(warnings.contains("line 2: 1 A is left without") && warnings.contains("1.10E+06"), "{warnings}");
    assert!(warnings.contains("11:0001 is listed for 2 B (line 3) and 3 C (line 4)"), "{warnings}");
}

#[test]
fn a_number_used_twice_keeps_both_pilots_apart() {
    let parsed = read(b"id,name\n7,A\n007,B\n7,A").unwrap();
    let ids: Vec<&str> = parsed.data.pilots.iter().map(|pilot| pilot.id.0.as_str()).collect();
    assert_eq!(ids, ["7", "7#2"]);
    assert_eq!(parsed.warnings.len(), 2);
}

#[test]
fn a_serial_number_is_an_address_only_when_the_user_says_so() {
    let mut sheet = Sheet::read(b"id,name,Live\n1,A,900501").unwrap();
    assert_eq!(summary(&sheet.roster().unwrap()), ["1|A"]);
    sheet.assign(2, Field::Device);
    assert_eq!(summary(&sheet.roster().unwrap()), ["1|A|90:0501"]);
}

#[test]
fn a_database_lists_each_pilot_once() {
    let file = r#"<Fs><FsCompetition><FsTasks><FsTask><FsParticipants><FsParticipant id="1"/></FsParticipants></FsTask></FsTasks>
        <FsParticipants><FsParticipant id="1" name="A"><FsCustomAttributes><FsCustomAttribute name="FANET" value="111A2B"/>
        </FsCustomAttributes></FsParticipant></FsParticipants></FsCompetition></Fs>"#;
    assert_eq!(summary(&read(file.as_bytes()).unwrap()), ["1|A|11:1A2B"]);
    assert!(read(&file.as_bytes()[..150]).unwrap_err().to_string().contains("cut short"));
}
