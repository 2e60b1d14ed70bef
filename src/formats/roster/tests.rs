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

#[test]
fn lists_laid_out_for_print_or_by_a_form_give_the_same_pilots() {
    for file in [
        "No;Name;FANET;;No;Name;FANET\n1;A B C;111A2B;;2;D E F;111A2C",
        "No;Name;FANET\n1;A B C;111A2B\nName;FANET;No\nD E F;111A2C;2",
        "Dorsal;Nombre;Primer apellido;Segundo apellido;FANET\n1;A;B;C;111A2B\n2;D;E;F;111A2C",
        "Your full name,Your pilot number,What is your FANET ID?\nA B C,1,111A2B\nD E F,2,111A2C",
        "No,Name,FANET\n1,\"A B C,111A2B\n2,\"D E F\",111A2C",
    ] {
        assert_eq!(
            summary(&read(file.as_bytes()).unwrap()),
            ["1|A B C|11:1A2B", "2|D E F|11:1A2C"],
            "{file}"
        );
    }
}

#[test]
fn the_phone_is_the_pilots_own_under_any_usual_heading() {
    for heading in ["N° de téléphone", "Tél. portable", "Handy-Nr.", "Pilot phone", "Numero di telefono"]
    {
        let file = format!("No;Name;Emergency phone;{heading}\n1;A;111;222");
        assert_eq!(read(file.as_bytes()).unwrap().data.pilots[0].phone, "222", "{heading}");
    }
}

#[test]
fn what_may_have_been_misread_is_named() {
    for (file, pilot, warning) in [
        (&b"No,Name,Phone,FANET\n1,A, B,113456,111A2B"[..], "1|A", "line 2: the row has more cells"),
        (b"No,Name,FANET\n1,A,111A2", "1|A|01:11A2", "line 2: check device 01:11A2"),
        (b"No,Name,Tracker\n1,A,900501", "1|A|90:0501", "may be a serial number"),
        (b"No,Name\n1,Gr\x9Fn", "1|Grün", "line 2: the file was read as Mac Roman"),
        (b"7,A,111A2B\nNo,Name,FANET\n8,B,", "8|B", "line 1: row skipped: it stands above the headings"),
        (b"No;Name\n1.203;A", "1203|A", "line 2: the number 1.203 was read as 1203"),
    ] {
        let parsed = read(file).unwrap();
        assert_eq!(summary(&parsed), [pilot]);
        assert!(warnings(&parsed).contains(warning), "{}", warnings(&parsed));
    }
}

#[test]
fn columns_about_someone_or_something_else_are_not_the_pilots() {
    for file in [
        "Name,Phone,FANET,Name,Phone\nA B,1,111A2B,C,2",
        "Nombre;Apellidos;Apellidos (contacto);Phone;FANET\nA;B;C;1;111A2B",
        "Name;Partner phone;Tracker (not phone);Brand of your tracker;Pilot phone\nA B;2;111A2B;Acme;1",
    ] {
        let parsed = read(file.as_bytes()).unwrap();
        assert_eq!(
            (summary(&parsed), warnings(&parsed)),
            (vec!["|A B|11:1A2B".to_owned()], String::new()),
            "{file}"
        );
        assert_eq!(parsed.data.pilots[0].phone, "1");
    }
}

#[test]
fn a_letter_is_no_pilot_list_even_when_it_is_named_as_one() {
    let error = read(b"Dear pilots,\nthe briefing is at ten.\nRoom,2").unwrap_err();
    assert!(error.message.contains("this is not a pilot list"), "{error}");
}
