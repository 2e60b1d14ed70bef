## Pilots

state-needs-help = Needs help
state-unaccounted = Unaccounted
state-landed-unconfirmed = Landed, not confirmed
state-needs-ride = Needs a ride
state-flying = Flying
state-not-launched = Not launched
state-landed-safe = Landed well
state-in-vehicle = In a vehicle
state-back = Back
state-did-not-fly = Did not fly
state-needs-ride-walking = Needs a ride, walking
state-on-board = On board { $vehicle }

count-needs-help = { $count ->
    [one] 1 needs help
   *[other] { $count } need help
}
count-unaccounted = { $count } unaccounted
count-landed-unconfirmed = { $count } landed, not confirmed
count-needs-ride = { $count ->
    [one] 1 needs a ride
   *[other] { $count } need a ride
}
count-flying = { $count } flying
count-not-launched = { $count } not launched
count-landed-safe = { $count } landed well
count-in-vehicle = { $count } in a vehicle
count-back = { $count } back
count-did-not-fly = { $count } did not fly

status-last-seen-flying = Last seen flying
status-weather-station = Weather station
status-vehicle = Retrieve vehicle
status-no-position = No position yet

origin-radio = radio
origin-operator = operator
said-by = By { $origin }, { $age } ago

reason-called-earlier = Called for help earlier
reason-no-device = No device
reason-never-heard = Never heard
reason-silent-in-the-air = Silent since last heard in the air
reason-silent-on-the-ground = Silent since last heard on the ground
reason-no-news = No news since reported flying
reason-walking = The device says that they are walking
reason-had-ride = Has had a ride
reason-withdrawn = Withdrawn from the competition
reason-asks-after-mark = Marked “{ $mark }”, but the device asks for a ride
reason-moved-after-mark = Marked “{ $mark }”, but the device has moved like an aircraft since
reason-device-moves = The device has moved since
reason-namesake-flies = Marked as not flying, but the unpaired device { $device } has their name and flies
landing-still-on-the-ground = Not moving for { $span }, at ground level
landing-still = Not moving for { $span }
landing-lost-while-low = Last heard low and sinking

evidence-flew = { $pilot } was heard flying today, last at { $time }
evidence-flew-far = { $pilot } was heard flying today, last at { $time } and { $distance } from where they were first heard
evidence-in-the-air = { $pilot } was in the air at { $height }, { $age } ago
evidence-out = { $pilot } was heard away from launch
evidence-reason = { $pilot }: { $reason }

chat-at = { $pilot }: { $state }, at { $position } ({ $origin }, { $time }) { $link }
chat-near = { $pilot }: { $state }, near { $position } ({ $origin }, { $time }) { $link }
chat-nowhere = { $pilot }: { $state }, position unknown
chat-phone = Phone { $phone }

likeness-part-of-name = part of the name
likeness-number = pilot's number
likeness-last-four-digits = same last four digits
likeness-shortened-name = shortened name
likeness-name = same name

verdict-verified = Signature verified
verdict-unsigned = Unsigned
verdict-wrong = Wrong signature
verdict-unchecked = Signed, not checked

## Alarms

alarm-distress = Distress call
alarm-medical = Medical help needed
alarm-technical = Technical help needed
alarm-receiver = Not receiving
alarm-recording = Not recording
alarm-fault = The program has failed
alarm-silent = Pilot silent
alarm-contradicted = Check this pilot
alarm-unconfirmed = Never confirmed
alarm-airspace = In airspace
alarm-about = { $alarm }: { $who }
alarm-place = At { $position }, { $age } ago
alarm-no-place = No position is known
alarm-old-call = Called on { $date }, { $age } ago
alarm-more = { $count } more alarms
alarm-more-text = The window and the command line list them all
alarm-test = Alarm test
alarm-test-text = This is how a distress call is announced

cause-automatic = Raised by the instrument
cause-silent = Last seen flying, then nothing for over { $span }
cause-namesake = Paired with nobody, it flies under the name of { $pilot }, who is marked as not flying
cause-airspace = { $zone } ({ $floor } – { $ceiling })
cause-estimate = An estimate: { $doubt }
cause-stopped = No radio is connected
cause-radio-down = The radio is down
cause-slept = The computer was asleep and heard nothing
cause-quiet = Everyone went quiet at once. Check the antenna and the radio, or move to higher ground
cause-in-use = Nothing is saved here: fanetscope was already running. Use the other window, or close both and start again
cause-unconfirmed = { $count ->
    [one] 1 pilot from an earlier day was never confirmed down and well: { $names }
   *[other] { $count } pilots from earlier days were never confirmed down and well: { $names }
}
cause-fault = It has recovered, and reception and recording go on. Please save the diagnostics and report this: { $message }
cause-fault-skipped = { $count ->
    [one] 1 event is recorded but cannot be shown
   *[other] { $count } events are recorded but cannot be shown
}
cause-fault-devices = Check by other means on { $devices }
names-and-more = { $names } and { $count } more

doubt-from-qnh = flight level from the QNH, without the air's temperature
doubt-from-terrain = ground height from terrain data
doubt-standard-pressure = no QNH is set, so standard pressure is assumed
doubt-no-terrain = no terrain data here, so the ground is taken at sea level
doubt-unknown-limit = the file gives no height, so the worst is assumed

## The team's stations

alarm-station = No news from a station
cause-stations-lost = { $count ->
    [one] { $names } is out of touch
   *[other] { $names } are out of touch
}
cause-stations-deaf = { $count ->
    [one] The radio of { $names } hears nothing
   *[other] The radios of { $names } hear nothing
}
cause-stations-hide = { $count ->
    [0] That hides no unconfirmed pilot
    [one] That hides 1 unconfirmed pilot: { $names }
   *[other] That hides { $count } unconfirmed pilots: { $names }
}
cause-station-calls = The crew of { $name } calls, from { $position }
reason-hidden = Heard only by a station that brings no news now
said-by-station = Marked by { $station }, { $age } ago
refusal-no-sender = This station has no radio, and no station that can send is in touch
not-sent-no-sender = no station that can send answered in time

send-stopped = the station has stopped unexpectedly
send-new-day = the team began a new day meanwhile, so nothing is confirmed
send-team-lost = no station that can send is in touch any more, so nothing is confirmed

demo-hq = HQ
demo-van = Van
demo-hilltop = Hilltop

## The team in the window

page-team = Team
team-open = Team and code…
team-job = Changing the team
team-about = Every station of a team sees what all the others hear and do: HQ, vans, a receiver on a hill. It works on one Wi-Fi without internet, and across mobile networks.
team-at-headquarters = At HQ
team-share-hint = You get a code for the other stations.
team-share = Share with the team
team-elsewhere = In a van, or anywhere else
team-name = Station name
team-name-hint = This station's name, such as Van 1
team-code = Team code
team-code-field-hint = The code from HQ
team-code-spelling = Capitals, spaces and dashes do not matter
team-code-right = The code is complete
team-join = Join
team-this-station = This station is { $name }
team-more = More about the team
team-settings = Name, relays and sounds…
team-new-code = New code…
team-leave = Leave the team…
team-decide = Decide on the two competitions…
team-demo = These stations are part of the demo. Nothing is shared.
team-show-code = Show the code
team-hide-code = Hide the code
team-code-hint = Type this code at each other station. Whoever has it sees and can change the whole day, phone numbers included.
team-copy-code = Copy the code
team-qr = The team's code as a QR code
team-address = Others can join at { $address }
team-nobody-yet = No other station has joined yet
team-looking = Looking for the team. Another of its stations must be running, on this network or with internet at both ends.
team-show-station = Show on the map

team-summary = { $count ->
    [0] No other station
    [one] 1 other station
   *[other] { $count } other stations
}
team-summary-lost = { $count ->
    [one] 1 station lost
   *[other] { $count } stations lost
}
team-summary-failed = Not sharing
team-summary-question = Two competitions
team-through-team = No radio here

team-in-touch = In touch
team-in-touch-relayed = In touch by a relay
team-in-touch-through = Through { $station }
team-last-contact = Last contact { $span } ago
team-lost-for = Out of touch for { $span }
team-not-seen = Not in touch yet
team-no-radio = No radio
team-radio-connecting = Its radio is connecting
team-radios-down = { $all ->
    [one] Its radio is down
   *[other] { $down } of its { $all } radios down
}
team-radios-send = { $count ->
    [one] Its radio listens and can send
   *[other] { $count } radios listen, and it can send
}
team-radios-listen = { $count ->
    [one] Its radio listens, and cannot send
   *[other] { $count } radios listen, and it cannot send
}
team-only-hears = { $count ->
    [one] The only station that hears 1 pilot
   *[other] The only station that hears { $count } pilots
}
team-kilobytes = { $count } kB
team-traffic = { $waiting ->
    [0] Nothing left to send · { $used } used
    [one] 1 event still to send · { $used } used
   *[other] { $waiting } events still to send · { $used } used
}
team-relay-off = No relay is in use, so only stations on this network or at a typed address are found
team-relay-connecting = Connecting to a relay
team-relay-connected = Connected to the relay { $url }
team-relay-unreachable = No relay answers: there is no internet, or this computer's clock is far out

team-at-hq = HQ has it
team-not-at-hq = Not at HQ yet
team-edits-not-at-hq = { $count ->
    [one] 1 change made here is not at HQ yet
   *[other] { $count } changes made here are not at HQ yet
}
team-passed-to = Passed to { $station } to send
team-sent-by = From the radio of { $station }
team-no-word-from = Passed to { $station }, and no word since. It may have gone out
team-others-text = { $station }: { $text }
team-airtime = It goes out from the station that hears the pilot
team-acknowledged-by = { $alarm } (acknowledged by { $station }) · { $span }
team-closed-by = Closed by { $station }
team-heard-by = Position from { $time }, { $span } ago, via { $station }
team-stations = Stations
team-ended = No station is missing now
team-ended-detail = From { $time } there was no news from { $names }

team-leave-title = Leave the team?
team-leave-text = This station stops sharing and keeps the day as it is. To come back, it needs the code.
team-leave-now = Leave the team
team-new-code-title = Make a new code?
team-new-code-text = That shuts out a lost laptop, and every other station too until it has the new code. They keep what they already have. This station is HQ from then on.
team-new-code-now = Make a new code
team-keep = Cancel
team-question-title = Two different competitions
team-question = { $station } has another competition than this station: { $theirs } pilots there, { $ours } here. Nothing is shared with it until you decide.
team-take-theirs = Take the team's competition
team-take-theirs-hint = This station's day stays in its file, and a new day begins with the team's pilots and task.
team-mix = Mix the two
team-mix-hint = Every station gets both, and the newer pilot list and task win. It cannot be undone.
team-stay-apart-hint = Both stay as they are.

team-rename = Rename
team-relays = Relays
team-relays-default = The free ones
team-use-relays = Use these relays
team-relays-hint = A relay connects stations across mobile networks, and cannot read the day. Give all stations the same, one address to a line.
team-sounds = Sounds here
team-sounds-hint = An unticked one still shows. A distress call or a call for medical help sounds at every station.

## Lines of sight

sight-clear = In sight, with { $metres } m to spare
sight-blocked = Hidden: the line runs { $metres } m under the ground
sight-bad-point = give latitude, longitude and a height in metres, such as 42.57,1.48,1500
sight-bad-mast = a mast cannot be lower than the ground
sight-no-terrain = there is no terrain data at { $position }: name some that covers the whole line with --terrain
sight-too-far = the two points are more than { $km } km apart
simulate-one-station = only one station's day can be printed: add --pty or --tcp 0 to serve several
simulate-one-port = several stations need a port each: use --tcp 0
simulate-no-terrain = There is no terrain at { $position }, so that station stands at sea level. Name some with --terrain

## Radios and messages

outage-disconnected = Disconnected by the operator
outage-does-not-start = The radio does not start, or nothing readable comes from it. Check its power, its cable and the baud rate
receiver-connecting = Waiting for the radio
receiver-listening = Listening
receiver-listening-with = Listening with { $device }
receiver-gps-only = A GPS: it gives this station's position and hears no pilots
receiver-finished = The replay has ended

delivery-queued = Queued
delivery-waiting = Waiting until they are heard
delivery-handed = Handed to the radio
delivery-retrying = Not acknowledged, will retry
delivery-acknowledged = Acknowledged by the device
delivery-not-acknowledged = Not acknowledged
delivery-broadcast = Broadcast, no confirmation possible
delivery-not-sent = Not sent: { $why }
not-sent-cancelled = it was cancelled
not-sent-program-stopped = the program was stopped
not-sent-new-day = a new day began
not-sent-not-heard = they were not heard in time
not-sent-radio-not-free = the radio was not free in time
not-sent-unconfirmed = the radio did not confirm that it took it

## Refusals

refusal-no-such-call = That call is not open
refusal-heard-again = The call was heard again meanwhile, so its alarm stays open
refusal-note-missing = Say how the call ended
refusal-emergency-stays = An emergency cannot be put aside
refusal-no-region = Choose a region before sending
refusal-no-position = Set this station's position first
refusal-empty-message = The message is empty
refusal-message-too-long = The message is too long: { $parts } parts of about { $each } letters fit. Shorten it
refusal-roll-call-too-long = A roll call must fit in one message of about { $letters } letters. Shorten it
refusal-nobody-to-call = Choose at least one pilot for the roll call
refusal-reserved-address = { $address } is a reserved address, and no device has it
refusal-frame-too-long = This takes { $bytes } bytes, and a frame holds { $room }
refusal-unencodable = This cannot be sent: { $why }
objection-doubtful = The radio speaks against marking { $names } as “{ $mark }”
objection-unknown-pilot = That pilot is not in this day
objection-unknown-vehicle = That vehicle is not in this day
objection-no-name = Give a number or a name
objection-number-taken = { $pilot } has this number
objection-device-taken = { $holder } has the device { $device }: take it from them first
objection-vehicle-name = Give it a name of its own
objection-too-many-pilots = A list holds at most { $count } pilots
objection-no-task = There is no task
objection-bad-task = The task cannot be flown: { $why }
objection-nothing-to-undo = That was taken back already
objection-nothing-changed = Nothing was changed

## Steps that Undo takes back

step-declared = { $who }: { $state }
step-pilots = { $count ->
    [one] 1 pilot
   *[other] { $count } pilots
}
step-import = import of { $who }
step-edit = edit of { $who }
step-removal = removal of a pilot
step-pairing = pairing of { $count ->
    [one] 1 device
   *[other] { $count } devices
}
step-swap = device swap of { $who }
step-waypoints = loading of waypoints
step-task = new task
step-no-task = removal of the task
step-stop = task stop
step-resume = resuming the task
step-position = position of { $who }
step-settled = settling of { $who }
step-vehicle = change to { $name }
step-assigned = vehicle for { $who }

## Joining a team, and its network

code-incomplete = { $missing ->
    [one] The code lacks 1 character
   *[other] The code lacks { $missing } characters
}
code-character = A code has no “{ $character }”
code-mistyped = There is a mistake in group { $group } of the code
code-too-long = A code has four groups of six characters, and this one has more
sharing-name-hq = HQ
sharing-name-other = Station { $tag }
sharing-name-length = A name has 1 to { $most } characters
sharing-began = Give the code to the other stations
sharing-looking = Looking for the team
sharing-left = This station no longer shares its day
sharing-renamed = The station has its new name
sharing-relays-set = The relays are changed
sharing-mixed = The two competitions are being mixed
sharing-took-theirs = This station's day stays in its file, and a new one begins with the team's competition
sharing-followed = The team has begun a new day, and this station with it
sharing-off = This station is in no team
sharing-needs-recording = Only a station that records its own day can share it
sharing-needs-code = This station is in no team: add --team CODE, or begin one with “fanetscope team new”
sharing-not-a-replay = A replay cannot be shared. Serve it as a radio, with “fanetscope simulate --from”
sharing-peer-out-of-reach = With a loopback address for --team-listen, nothing reaches a --peer on another computer
sharing-no-relay-address = “{ $text }” is not a relay's address, such as https://relay.example.org
sharing-no-certificate = It holds no certificate in PEM form
sharing-cannot-listen = Sharing cannot listen on { $address }: { $why }. It keeps trying
sharing-failed = Sharing has failed: { $why }. It keeps trying
sharing-file-gone = the team's file has gone
sharing-file-unreadable = Nothing is shared, because { $file } cannot be read: { $why }
sharing-file-damaged = Nothing is shared, because { $file } is damaged. Join the team again
sharing-file-newer = Nothing is shared, because { $file } is from a newer fanetscope
sharing-file-unsaved = { $file } cannot be saved: { $why }
sharing-refused-newer = A station has a newer fanetscope. Update this one to share with it
sharing-refused-malformed = A malformed message from { $station } was refused
sharing-refused-large = An oversized message from { $station } was refused
sharing-kept-apart = { $station } has another competition. Nothing is shared with it until someone there decides
sharing-other-competition = { $station } has another competition ({ $theirs } pilots there, { $ours } here), so nothing is shared with it. Add --mix-competitions to mix the two, or use another --data-dir
sharing-alone = Team: { $name } is in touch with no other station, and keeps looking
sharing-door = Team: others can join at { $address }
sharing-relay-connected = Team: connected to the relay { $url }
sharing-relay-unreachable = Team: no relay answers. Either there is no internet, or this computer's clock is far out
sharing-linked-direct = Team: in touch with { $station }
sharing-linked-relayed = Team: in touch with { $station } by a relay
sharing-linked-through = Team: in touch with { $station } through another station

## Days and merges

day-task = Task { $number }
day-flew = { $flew } flew, { $unconfirmed ->
    [0] all confirmed
   *[other] { $unconfirmed } unconfirmed
}
day-nobody-flew = nobody flew
day-summary = { $task }: { $counts }
day-began = A new day has begun
day-open-call = A call for help from an earlier day was never closed, and still stands
left-over-heading = { $count ->
    [one] 1 pilot from { $day } was never confirmed
   *[other] { $count } pilots from { $day } were never confirmed
}
left-over-yesterday = yesterday
left-over-earlier = earlier days
left-over-seen = { $state }. Last seen { $time } at { $position }
left-over-unseen = { $state }. No position is known

merge-nothing-new = This day already holds everything in that file
merge-cancelled = The merge was cancelled. Merge the file again for the rest
merge-done = Merged. { $count ->
    [0] It has no newer word from any pilot's device
    [one] It has newer word from 1 pilot's device
   *[other] It has newer word from { $count } pilots' devices
}
merge-changed = { $count ->
    [one] 1 pilot has another state now
   *[other] { $count } pilots have another state now
}
merge-conflict = { $pilot }: here “{ $here }”, there “{ $there }”. Now: { $now }
merge-sent = { $state }, { $vehicle } sent
merge-clock-corrected = Their clock was corrected by { $span }
merge-clock-unchecked = No frame was heard by both sides, so their clock could not be checked
merge-files-matched = { $file }: its clock was matched to that of { $first }, from frames that both heard. They differ by { $span }
merge-files-unchecked = { $files }: no frame was also heard in { $first }, so the clocks could not be checked

## The rescue text and the incident report

rescue-who = Who: { $who } (device { $device })
rescue-who-no-device = Who: { $who }
rescue-phone = Phone: { $value }
rescue-wing = Wing: { $value }
rescue-colours = Wing colours: { $value }
rescue-aircraft = Aircraft: { $value }
rescue-what = What: { $alarm } since { $time }
rescue-what-automatic = What: { $alarm } since { $time }, raised by the instrument
rescue-where = Where (WGS84): { $position }
rescue-where-roughly = Where (WGS84), roughly: { $position }
rescue-minutes = In degrees and minutes: { $position }
rescue-position-time = Position from { $time }, { $age } ago
rescue-phoned-time = Phoned in at { $time }, { $age } ago
rescue-trace = Last by radio at { $time }: { $position }
rescue-nowhere = Where: the device has given no position
rescue-disputed = The call itself gave { $position }, which its track cannot have reached
rescue-last-in-the-air = Last in the air at { $time }: { $alt } above sea level, { $climb }, { $speed } towards { $heading }
rescue-last-heard = Last heard at { $time }: { $activity }
incident-title = INCIDENT REPORT as of { $time }
incident-timeline = TIMELINE
incident-positions = POSITIONS, from 30 minutes before the first call or the last fix (WGS84, GPS altitude)
incident-on-the-ground = on the ground
incident-footer = Positions are as the pilot's device broadcast them. Times are those of the receiving computer.
incident-reports = Device reports: { $activity }
incident-from-pilot = Message from the pilot: { $text }
incident-to-pilot = Message to the pilot: { $text } ({ $delivery })
incident-to-everyone = Message to everyone: { $text } ({ $delivery })
incident-raised = { $alarm }: alarm raised. { $cause }
incident-ended = { $alarm }: ended
incident-acknowledged = { $alarm }: acknowledged by the operator
incident-put-aside = { $alarm }: put aside by the operator
incident-closed = { $alarm }: closed by the operator: { $note }

## The race

race-ordinal = { $ending ->
    [1] { $rank }st
    [2] { $rank }nd
    [3] { $rank }rd
   *[other] { $rank }th
}
race-point-launch = Launch
race-point-start = Start
race-point-turn = Turn { $number }
race-point-ess = ESS
race-point-goal = Goal
race-shape-cylinder = { $length } radius
race-shape-line = Line of { $length }
race-shape-sector = { $angle }° sector of { $depth }
race-shape-keyhole = { $angle }° keyhole of { $depth }
race-deadline-too-early = The deadline, { $deadline }, is before { $other } and would count as tomorrow's. Times are on the 24-hour clock
race-gate-too-early = The start at { $gate } is before { $other }, which should come first. Times are on the 24-hour clock
race-doubtful = { $result } ?
race-short-goal = Goal { $time }
race-short-ess = ESS { $time }
race-short-flown = { $distance } flown
race-short-to-go = { $distance } to go
race-rank = Provisionally { $rank }, with { $result }
race-not-heard = Not heard
race-not-heard-before-stop = Not heard before the stop
race-not-started = Not started
race-in-goal = In goal
race-probably-in-goal = Probably in goal
race-landed-short = Landed { $distance } short of goal
race-at-the-stop = { $distance } to go at the stop
race-next = Next { $point }, { $distance } to go
race-glide = Needs a glide of { $glide }:1
race-started = Started { $time }
race-clock-stopped = Clock stopped { $time }
step-pair-by-name = pairing by name
step-pair-by-name-off = end of pairing by name

## Places and the built-in overview

place-at = at { $place }
place-relative = { $distance } { $direction } of { $place }
rescue-place = Place: { $place }
overview-credits = Overview: Natural Earth · © GeoNames, CC BY 4.0

## The 3D view

scene-name = 3D view
scene-no-adapter = The 3D view needs a graphics adapter, and none was found
scene-heights = Heights ×{ $factor }
scene-exaggeration = Vertical exaggeration
scene-facing = Facing { $direction }
scene-look-north = Look north
scene-how = Drag to orbit, right-drag to pan. Press 3 for the map
scene-no-terrain = No terrain data here: flat, at sea level

## The window: workspaces, pages and commands

ago = { $span } ago
copied = Copied
shown-not-live = Go back to live to send
workspace-prepare = Prepare
workspace-race = Race
workspace-sky = Sky
workspace-retrieve = Retrieve
workspace-messages = Messages
page-pilots = Pilot list
page-task = Task
page-airspace = Airspace
page-offline = Offline map
page-landmarks = Landmarks
page-roll-call = Roll call
page-station = My station
page-frames = Frames
page-back = Back to { $workspace }
do-connect = Connect a radio…
do-open = Open a file or an earlier day…
do-prepare-offline = Prepare this area for offline use…
do-save-capture = Save the day as a capture…
do-save-day = Save the day for another laptop…
do-export = Export the day…
do-new-day = Start a new day…
do-call-for-help = Send a distress call…
do-leaderboard = Task and leaderboard
do-stop-task = Stop the task…
do-pair = Pair devices with pilots…
do-welcome = What are you here for?
do-demo = Try the demo
do-settings = Settings…
do-help = Keys and symbols
do-save-diagnostics = Save diagnostics…
do-quit = Quit
do-undo = Undo
do-search-anything = Search for a pilot, place or command
do-search-list = Search the list
do-top-alarm = Go to the top alarm
do-alarms = List all alarms…
do-test-alarm = Test alarm
do-go-live = Back to live
do-fit-all = Fit everyone on the map
do-toggle-3d = 3D view or map
do-zoom-in = Zoom in
do-zoom-out = Zoom out
do-follow = Follow the selection
do-labels = Labels on or off
do-trails = All trails on or off
do-next-theme = Next theme
do-toggle-list = Show or hide the list
undo-step = Undo: { $step }
undo-done = Taken back: { $step }
undo-offer = Recorded: { $step }

## Menus of a pilot and of a place

row-message = Message
row-follow = Follow
row-mark = Mark
row-in-vehicle = Picked up, in a vehicle
row-back = Back at base
row-still-flying = Still flying
row-copy-line = Copy a line for a chat
row-phoned = Enter a phoned-in position…
row-pair = Pair with a pilot…
row-edit = Edit…
row-device = Pair or swap a device…
row-device-tools = Device tools…
row-favourite = Favourite
row-favourite-hint = On this laptop only
row-withdrawn = Withdrawn
row-withdrawn-hint = They fly no more tasks
place-copy = Copy coordinates
place-copy-link = Copy a link for directions
place-pilot-is-here = A pilot is here…
place-station-is-here = This station is here
place-station-set = This station is at { $position }
place-landmark = Draw a landmark…
place-centre = Look closer

## The top bar

top-menu = Menu
count-none-launched = { $all ->
    [one] 1 pilot, not launched
   *[other] { $all } pilots, none launched
}
count-safe = { $safe } of { $all } safe
count-flying-of = { $flying } of { $all } flying
count-flying-and-safe = { $flying } flying · { $safe } of { $all } safe
phase-no-task = No task yet
phase-launch = Launch in { $span }
phase-start = Start in { $span }
phase-open = Task under way
phase-deadline = Deadline in { $span }
phase-closed = Task closed { $time }
phase-stopped = Task stopped { $time }
phase-hint = The task and its leaderboard
health-heard = last heard { $span } ago
health-nothing-heard = nothing heard yet
health-no-sound = No sound
health-muted = Muted for { $span }
health-no-radio = No radio
health-deaf = Radio cannot hear FANET
health-down = Radio down
health-some-down = { $down } of { $all } radios down
health-no-calls = Positions only, no distress calls
health-cannot-send = Listening, cannot send
health-only-gps = Only a GPS, no radio
health-radios = Radios
health-radios-and-region = Radios and region…
health-recording = Recording
health-saved-in = Everything that is heard and entered is saved in { $path }
health-not-saved = Nothing of this day is saved
health-sound = Sound
health-cannot-be-heard = Alarms cannot be heard: { $why }
health-mute = Mute for 10 minutes
health-unmute = Sound back on
health-mute-hint = A new emergency ends the mute

## The strip, the frame round the map and the timeline

strip-calm = No alarms
strip-calm-elsewhere = No live alarms. The list shows those of the moment on screen
strip-acknowledged = { $alarm } (acknowledged) · { $span }
strip-since = Since { $time }. { $detail }
strip-since-place = Since { $time }. { $detail } · { $place }
strip-acknowledge = Acknowledge
strip-seen = Seen
strip-close = Close…
strip-put-aside = Put aside…
strip-bring-back = Bring back
strip-settle = Settle…
strip-show = Show
strip-radios = Radios…
strip-dismiss = Dismiss
strip-take-back = Take back
strip-cancel = Cancel
strip-read = Open
strip-pair = Pair…
strip-export = Export the day…
strip-more = { $count } more…
strip-alarms = { $count ->
    [one] 1 alarm…
   *[other] { $count } alarms…
}
strip-aside = { $count } put aside…
strip-more-emergencies = { $count ->
    [one] Also 1 emergency…
   *[other] Also { $count } emergencies…
}
strip-stalled = The station has stalled: this picture is old
strip-stalled-detail = Nothing new for { $span }, and it should be under { $limit }. Restart the program
strip-real = { $more ->
    [0] REAL, not the demo. { $alarm }
   *[other] REAL, not the demo. { $alarm }, and { $more } more
}
strip-leave-demo = Leave the demo now
strip-stop-calling = Stop calling…
strip-message = { $more ->
    [0] { $who } wrote at { $time }
   *[other] { $who } wrote at { $time } ({ $more } more unread)
}
strip-no-radio = No radio is connected
strip-no-radio-detail = Nobody can be heard until there is one
strip-unpaired = { $count ->
    [one] 1 device is heard, but paired with nobody
   *[other] { $count } devices are heard, but paired with nobody
}
strip-still-out = All accounted for, { $count } not back yet
strip-others-asking = Not on the list: { $count }
strip-everyone-back = Everyone is back
calling-off-the-air = YOUR CALL IS NOT ON THE AIR: { $what }
calling-off-the-air-detail = { $why }. It goes out as soon as that is fixed
calling-handed = YOU ARE CALLING FOR HELP: { $what }
calling-handed-detail = From { $position }. Last handed to the radio { $span } ago. Nobody can confirm it: phone the emergency services too
calling-waiting = YOUR CALL IS WAITING FOR THE RADIO: { $what }
calling-waiting-detail = From { $position }
mode-opened = NOT LIVE · { $time } · { $name }
mode-unsaved = NOT LIVE · Your changes are not saved · { $time } · { $name }
mode-past = NOT LIVE · { $time }, which is { $span } ago
mode-demo = DEMO · Nothing is transmitted or saved
mode-outlived = STILL THE DAY OF { $date } · Pilots' states may be from then
mode-stalled = NOT LIVE · The station stalled at { $time }
mode-leave-demo = Leave the demo
timeline = Timeline
timeline-play = Play the day
timeline-pause = Pause
timeline-speed = Playback speed
timeline-live = Live

## The organiser's dialogs

qr-too-long = This is too long for a QR code: save it as a file

export-title = Export the day
export-igc = IGC, a file for each pilot
export-gpx = GPX
export-kml = KML, for Google Earth
export-geojson = GeoJSON
export-csv = CSV, a row for each pilot
export-fixes-csv = CSV, a row for each fix
export-private = Online tracking is off on { $count ->
    [one] 1 device
   *[other] { $count } devices
}. Do not publish those positions.
export-without-private = Leave those positions out
export-choose = Choose where to save…
export-cancel = Cancel

import-failed = { $file }: { $why }
import-wanted = a task, a waypoint list or a pilot list
import-no-task = No task loaded
import-task-done = Task of { $count } points loaded
import-waypoints-done = { $count ->
    [one] 1 waypoint loaded
   *[other] { $count } waypoints loaded
}
import-more-warnings = And { $count } more

task-choose-title = Choose a task
task-choose-points = { $count } points
task-choose-cancelled = cancelled
task-choose-none = None of these
task-paste-title = Paste a task
task-paste-hint = Scan the task's QR code with a phone, and paste its text here
task-paste-example = XCTSK:…
task-paste-field = Task text
task-paste-load = Load task
task-paste-cancel = Cancel
task-share-title = Hand out the task
task-share-code = QR code of the task
task-share-sectors = Only SeeYou instruments read sectors and start lines. Others make cylinders of them.
task-share-copy = Copy the code's text
task-share-save = Save as .xctsk…

stop-title = Stop the task
stop-message = TASK STOPPED, land now
stop-tell = Tell the pilots by radio
stop-text = What the pilots are told
stop-how = { $count ->
    [0] Nobody seems to be in the air. It goes once to every device in range.
    [one] It goes to every device in range, then to the pilot who may be in the air until their device confirms it
   *[other] It goes to every device in range, then to each of the { $count } who may be in the air until their device confirms it
}
stop-cannot-tell = Tell the pilots by other means. { $why }
stop-announced = Announced at
stop-announced-now = Now, { $time }
stop-in-the-future = That time is still to come
stop-score-back = Score-back time
stop-minutes = min
stop-scoring = Progress counts until { $time }. Those who had finished the speed section may still fly to goal.
stop-and-tell = Stop the task and tell everyone
stop-silently = Stop the task and tell nobody
stop-cancel = Cancel

mark-all-title = Mark as “{ $state }”
mark-all-hint = Untick anyone you are not sure of
mark-all-which-vehicle = In which vehicle?
mark-all-other-vehicle = Another one
mark-all-confirm = { $count ->
    [one] Mark 1 pilot as “{ $state }”
   *[other] Mark { $count } pilots as “{ $state }”
}
mark-all-cancel = Cancel

vehicle-new = New vehicle
vehicle-usual-name = Van { $number }
vehicle-name = Name
vehicle-seats = Passenger seats
vehicle-tracker = Tracker
vehicle-tracker-hint = Its FANET address, if it has one
vehicle-position = Last position
vehicle-position-hint = Where its driver last said it was
vehicle-save = Save
vehicle-remove = Remove

pilot-form-new = New pilot
pilot-form-number = Number
pilot-form-name = Name
pilot-form-devices = Devices
pilot-form-devices-hint = Such as 11:1A2B / 07:0CE3
pilot-form-phone = Phone
pilot-form-glider = Glider
pilot-form-colours = Colours
pilot-form-nation = Nation
pilot-form-group = Group
pilot-form-group-hint = A team or a crew
pilot-form-save = Save
pilot-form-remove = Remove from the list

roster-title = Import a pilot list
roster-hint = Check what each column holds
roster-column = Column { $number }
roster-column-ignored = Not used
roster-column-first-name = First name
roster-column-last-name = Last name
roster-column-device = FANET address
roster-summary = { $count ->
    [one] 1 pilot
   *[other] { $count } pilots
}, { $paired ->
    [0] none
   *[other] { $paired }
} with a device
roster-remove-others = Remove those who are not in this file: { $names }
roster-import = { $count ->
    [one] Import 1 pilot
   *[other] Import { $count } pilots
}
roster-cancel = Cancel

phoned-title = Phoned-in position
phoned-field = Position
phoned-hint = Paste coordinates, UTM, a plus code or a map link
phoned-or-click = Or click the place on the map
phoned-clicked = Near { $position }, clicked on the map
phoned-read-as = Read as { $spelling }: { $position }
phoned-slip = With { $slip }, it would be much nearer
phoned-use = Use { $position }
phoned-whose = Whose? Number or name
phoned-nobody = Nobody of that number or name is listed or heard
phoned-someone-else = Someone else
phoned-from-last = { $distance } { $direction } of where they were at { $time }
phoned-other-number = The text begins with the number { $number }: check whose position it is
phoned-safe = Safe, no ride
phoned-position-only = Position only
phoned-save = Save position
phoned-cancel = Cancel

pairing-title = Pair devices with pilots
pairing-exact = { $count ->
    [one] Pair 1 pilot by name
   *[other] Pair { $count } pilots by name
}
pairing-exact-hint = Only where one device has a pilot's whole name. Devices that are switched on later follow by themselves.
pairing-follow = Pair exact names as they are heard
pairing-by-name = Proposals
pairing-by-hand = By hand
pairing-no-proposals = No unpaired device has a name like a pilot's. Pair the rest by hand.
pairing-why = “{ $name }” { $device }, { $likeness }
pairing-doubtful = Doubtful matches are not ticked
pairing-ticked = { $count ->
    [0] Pair those ticked
   *[other] Pair the { $count } ticked
}
pairing-devices = Heard, not paired
pairing-no-devices = Switch a device on, and it appears here. To type an address in, edit the pilot.
pairing-no-name = No name
pairing-find = Find a pilot to pair
pairing-never-heard = { $devices } not heard
pairing-how = Click a device and a pilot to pair them
pairing-takes = { $pilot } takes { $device }
pairing-instead = Instead of { $device }
pairing-second = As a second device
pairing-done = { $device } is now with { $pilot }

## The station's dialogs

dialog-back-to = Back to “{ $title }”
dialog-close = Close this dialog

told-title = What has changed
told-ok = OK

quit-unsaved = This day is not saved. What was heard and entered since the “Not recording” alarm began is lost when you quit.
quit-listening = The radio is listening. After you quit, nothing is recorded or sent, and no alarm can sound.
quit-title = Quit fanetscope?
quit-now = Quit
quit-stay = Keep it open
unsaved-title = Leave this day?
unsaved-text = What you entered here is in no file. Use Save the day in the menu to keep it.
unsaved-leave = Leave without saving
unsaved-stay = Stay

connect-title = Connect a radio
connect-in-demo = The demo has a simulated radio of its own
connect-leave-demo = Leave the demo and connect
connect-in-replay = This window runs on a replay's time. To connect a radio, start fanetscope again without the replay.
connect-in-use = In use
connect-region = Region
connect-region-unset = Choose where you are
connect-region-suggested = Use { $region } (suggested)
connect-region-hint = It sets the frequency. Nothing is transmitted until you choose one.
connect-disconnect = Disconnect
connect-last-frame = Last frame { $ago }
connect-damaged = { $count ->
    [one] 1 damaged frame dropped
   *[other] { $count } damaged frames dropped
}
connect-no-radio = No radio at hand?
connect-open = Open a capture…
connect-demo = Try the demo
connect-button = Connect
connect-named = Connect { $radio }
connect-found = Plugged in
connect-none-found = No USB radio is plugged in. Plug one in, and it appears here.
connect-other-ports = Other ports ({ $count })
connect-typed = Or type a port or a network radio
connect-no-replay = A replay would mix with today's record. Open the capture instead
connect-source = Source
connect-examples = COM3, /dev/ttyUSB0, tcp:192.168.4.1:2000 or udp:10110

sticks-bridge = { $chip } USB bridge
sticks-which = Which radio is it?
sticks-radio-on = Radio on { $bridge }
sticks-unknown = Flash programmers and other tools look the same. Connect only what you know to be a radio.

path-browse = Browse…

open-field = File to open
open-field-hint = Type or paste a file's path
open-button = Open file
open-no-such-file = There is no file of that name
open-merge = Merge into today
open-merge-hint = Adds what another laptop heard to today's record, for good. Nothing is doubled.
open-earlier = Earlier days
open-no-earlier = Each day that a radio is connected is kept, and appears here
open-title = Open
open-hint-competition = A capture, day, track, task, pilot list, airspace or map. You can also drop files on the window.
open-hint = A capture, day, track, airspace or map. You can also drop files on the window.
path-choosing = Choosing a file
open-none-chosen = No file was chosen. If no dialog appeared, type the path or drop the file on the window

save-no-recording = There is no recording of this day to save
save-title = Save
save-field = File to save
save-field-hint = The file's path
save-exists = A file of this name exists, and will be replaced
save-no-folder = There is no such folder
save-replace = Replace file
save-button = Save file
dialog-cancel = Cancel
save-saving = Saving
save-saved = Saved { $path }

new-day-title = Start a new day?
new-day-not-saved = Only a day that is being saved can be followed by a new one
new-day-text-competition = The map, the task, the messages and every pilot's state start afresh. The radio goes on listening, airspace stays, and this day remains under Open.
new-day-text = The map, the messages and every pilot's state start afresh. The radio goes on listening, airspace stays, and this day remains under Open.
new-day-keep-competition = The competition goes on: keep pilots, pairing, vehicles and waypoints
new-day-keep = Keep the vehicles and waypoints
new-day-start = Start the new day
new-day-stay = Stay in this day
new-day-unconfirmed = Never confirmed down and well: { $names }. They stay on screen until you settle them.
new-day-waiting = Still waiting for a ride: { $names }. The new day will not remember that.
new-day-open-call = A call for help is still open. It moves to the new day.
new-day-queued = What is still waiting to be sent is cancelled
new-day-landmarks = Your landmarks are no longer repeated, and stay on instruments until they expire. Withdraw them first.

settings-title = Settings
settings-alarms = Alarms
settings-sound = Sound
settings-chime = Chime for messages and ride requests
settings-test-alarm = Test alarm
settings-radio = Radio
settings-data = Days, maps and settings are kept in { $folder }
settings-light = Light
settings-dark = Dark
settings-sunlight = Sunlight (high contrast)
settings-theme = Theme
settings-size = Size
settings-height = Height
settings-watch-pilots = Paragliders and hang gliders
settings-watch-all = All aircraft
settings-watch-nobody = Nobody
settings-silence = Silent in the air
settings-watch-list = With a pilot list, only its pilots are watched
settings-silence-after = After at least
settings-minutes = min
settings-silence-limit = Silence limit
settings-silence-hint = Longer in a crowd, where devices report less often
settings-key = Shared key
settings-no-key = None
settings-key-hint = Signs what you send, and marks what you receive from now on as verified, unsigned or wrong. A distress call always shows.
settings-key-too-long = This key is too long for base stations: they use only { $count } plain letters
settings-gain = Antenna gain
settings-dbi = dBi
settings-relay = Relay weak frames for others
settings-gain-hint = More gain lowers the power, to stay within the limit. Disconnect and connect again to apply these.

position-field = Coordinates of this station
position-field-hint = Type or paste coordinates
position-read-as = Read as { $position }
position-pick = Pick on the map
position-use = Use this position
position-click = Click where this station is
position-unset = Not set. With a position, every pilot gets a distance and a bearing from here.
position-from-gps = { $position }, from the GPS { $ago }
position-by-hand = { $position }, set by hand
position-no-fix = The GPS has had no fix for { $span }

own-call-title = Call for help
own-call-text = Every FANET device in range is told that you need help, every 10 seconds, until you stop it. Phone the emergency services too, if you can.
own-call-position = The position that will be sent
own-call-where = Where are you? The call needs a position
own-call-cannot-send = { $why }. The call goes out only once that is fixed.
own-call-start = Start calling for help
own-call-stop-title = Stop calling for help?
own-call-stop-text = A call cannot be taken back. Those who heard it may still be looking for you, so tell them with a message.
own-call-stop = Stop the call
own-call-keep = Keep calling

alarms-title = All alarms
alarms-acknowledge-cautions = Acknowledge all but the calls for help
alarms-more = { $count } more follow as these are dealt with
close-alarm-title = Close the alarm
close-alarm-hint = To close it, you must say how it ended. The note goes into the day's record and the incident report.
close-alarm-note = How it ended
close-alarm-example = Such as: reached by phone, not hurt
close-alarm-repeats = The device is still sending this call. If you close it, the alarm stays off until the device sends something else.
close-alarm-knows = I know that the device is still calling
close-alarm-button = Close alarm
close-alarm-keep = Keep it open
put-aside-title = Put the alarm aside
put-aside-text = It makes no sound, and only its count stays in view. Bring it back from the list of all alarms.
put-aside-quarter = For 15 minutes
put-aside-hour = For an hour
put-aside-day = For the day

doubted-title = Are you sure?
doubted-text = This mark ends the watch on them. Set it only if someone has seen them or spoken to them.
doubted-insist = Mark as “{ $mark }” anyway
doubted-leave = Leave it

never-confirmed-title = Never confirmed
never-confirmed-hint = They flew, and nobody recorded that they were down and well. Reach each of them.
never-confirmed-all-safe = All of them are safe
never-confirmed-named-safe = { $pilot } is safe
never-confirmed-safe = Is safe
never-confirmed-show = Show
never-confirmed-heard-again = Their device was heard again at { $time }

tools-title = Device tools for { $device }
tools-ask-hardware = Ask for hardware info
tools-hardware-queued = Queued. An answer, if one comes, appears on the device's card
tools-remote = Remote configuration (experimental)
tools-remote-hint = For base stations. The protocol calls this unfinished. A station obeys only with its shared key, which goes in the settings.
tools-queued = Queued. An answer, if one comes, appears in the device tools
tools-position = Position
tools-geofence = Geofence
tools-name = Repeated name
tools-message = Repeated message
tools-setting = Setting
tools-coordinates = Coordinates
tools-corners = The corners' coordinates, one on each line
tools-text = What the device should broadcast
tools-ask = Ask
tools-set = Set
tools-really-remove = Remove it from the device
tools-remove = Remove…
tools-height = Height
tools-facing = Facing
tools-slot = Slot
tools-from = From
tools-to = To
tools-upside-down = The top must be above the bottom
tools-too-long = It is too long: about { $count } letters fit
tools-accepted = It accepted slot { $slot }
tools-asked = It asked about slot { $slot }
tools-stands = It stands at { $position }, { $height }, facing { $heading }°
tools-is-geofence = Slot { $slot } is a geofence of { $count } corners, { $bottom } to { $top }
tools-repeats-text = Slot { $slot } repeats “{ $text }”
tools-repeats-frame = Slot { $slot } repeats a { $kind } frame
tools-empty = Slot { $slot } is empty
tools-unknown = An answer of the unknown kind { $kind }

ended-deafness = The radio is listening again
ended-receiver = The radio alarm has ended
ended-recording = Recording again
ended-silent = The silence alarm for { $who } has ended
ended-airspace = The airspace alarm for { $who } has ended
ended-about = “{ $alarm }” has ended for { $who }
ended-other = “{ $alarm }” has ended

region-eu868 = Europe, Africa and elsewhere
region-us920 = The Americas
region-au920 = Australia and New Zealand
region-in866 = India and Nepal
region-kr923 = South Korea
region-as920 = China, Japan and Taiwan
region-il918 = Israel
ground-walking = Walking
ground-bicycle = On a bicycle
ground-boat = In a boat
ground-technical = Needs technical help
ground-medical = Needs medical help
ground-automatic = Automatic distress call
ground-other = On the ground
download-terms-unknown = Check that the terms of { $server } allow downloading whole areas
download-nothing = The map and terrain in use need no download
download-too-large = The area is too large. Zoom in, or choose less detail.
download-unusable = Cannot download: { $why }

megabytes = { $count } MB

settings-metres = Metres
settings-feet = Feet
settings-kmh = km/h
settings-mph = mph
settings-knots = Knots
settings-speed = Speed
settings-kilometres = Kilometres
settings-miles = Miles
settings-nautical-miles = Nautical miles
settings-distance = Distance

## Airspace

zone-prohibited = Prohibited
zone-restricted = Restricted
zone-controlled = Controlled (A–D, CTR)
zone-danger = Danger
zone-other = Unknown type
zone-equipment = Radio or transponder
zone-class = Class { $class }
zone-advisory = Gliding, F, G and advice
zone-kind-and-class = { $kind }, class { $class }
zone-by-radio = { $layer }, by radio
clearance-inside = Inside by { $depth }
clearance-below = { $height } below
clearance-above = { $height } above
clearance-away = { $distance } away, at its height
clearance-away-below = { $distance } away, { $height } below
clearance-away-above = { $distance } away, { $height } above
beside-inside = Inside { $zone } by { $depth }
beside-below = { $height } below { $zone }
beside-above = { $height } above { $zone }
beside-away = { $distance } from { $zone }
beside-away-below = { $distance } from { $zone }, { $height } below
beside-away-above = { $distance } from { $zone }, { $height } above
clearance-estimate = { $clearance } (estimate)

zones-as-at = As it was at { $time }
zones-no-file = Open an airspace file to see clearances
zones-none-near = No watched airspace within { $distance }
zones-about = about { $height }

zones-reading = Reading { $file }
zones-not-opened = { $file } was not opened
zones-read = { $count ->
    [one] { $file }: 1 zone
   *[other] { $file }: { $count } zones
}
zones-read-with-warnings = { $count ->
    [one] { $zones }. 1 warning is listed under Airspace, Zones
   *[other] { $zones }. { $count } warnings are listed under Airspace, Zones
}

side-view = Side view
side-view-key = Behind: as flown. Ahead: straight on to the { $course }
side-view-key-no-terrain = Behind: as flown. Ahead: straight on to the { $course }. Terrain data is missing

zone-is-on = { $zone } is on
zone-off-hint = A zone that is off is not drawn and raises no alarm
zone-inactive = not active
zone-floor = Floor
zone-ceiling = Ceiling
zone-limit-unknown = { $limit }: { $doubt }
zone-limit-about = { $limit } about { $height } here: { $doubt }
zone-active = Active { $from } to { $until }
zone-show = Show
zone-show-named = Show the zone
zone-broadcast = Broadcast…
zone-broadcast-hint = Send it to pilots' instruments as a landmark
zone-several-outlines = This zone has several outlines, and one is taken. Click each on the map to send the others.

airspace-empty = Open an OpenAir file, or drop one on the window. Its zones are drawn on the map, and pilots who enter one raise an alarm.
airspace-open = Open an airspace file…
airspace-near = Who is near
airspace-zones = Zones
airspace-rules = Filter and alarm

airspace-nobody = Nobody is near
airspace-count-near = { $near } near
airspace-count-inside = { $inside } inside
airspace-count-both = { $inside } inside, { $near } near
airspace-more = And { $count } more
airspace-near-hint = Near means within { $across } across and { $up } up or down of a watched zone
airspace-alarm-off = The airspace alarm is off
airspace-no-terrain = No terrain data here, so a pilot in a zone with limits above ground can be missed. Choose terrain under Layers.
airspace-run-out = No alarm for { $zones }: the activation times in the file are past. Look for a newer file.

airspace-alarm = Alarm when a pilot enters a watched zone
airspace-qnh = QNH
airspace-hpa = hPa
airspace-qnh-field = QNH in hPa
airspace-qnh-hint = For flight levels, where a pilot's device sends no pressure
airspace-type = Type
airspace-draw = Draw
airspace-watch = Watch
airspace-draw-named = Draw: { $kind }
airspace-watch-named = Watch: { $kind }
airspace-classes = Draw these classes
airspace-below = Draw zones that begin below { $height }
airspace-any-height = Draw zones at any height
airspace-highest-floor = Highest floor

airspace-search = Search the zones
airspace-search-hint = Search by name
airspace-none-found = No zone has that in its name
airspace-nearest = Nearest to the middle of the map
airspace-switched-off = Switched off
airspace-remove-file = Remove { $file }…
airspace-keep = Keep
airspace-remove = Remove
airspace-warnings = { $count ->
    [one] 1 warning
   *[other] { $count } warnings
}

## Landmarks

landmark-shape-text = Text
landmark-shape-line = Line
landmark-shape-arrow = Arrow
landmark-shape-area = Area
landmark-shape-filled-area = Filled area
landmark-shape-circles = Circles
landmark-shape-filled-circles = Filled circles
landmark-shape-cable = Cable
landmark-shape-volume = 3D area
landmark-shape-cylinder = 3D cylinder
landmark-shape-unknown = Unknown
landmark-layer-warning = Warning
landmark-layer-keep-out = Keep out
landmark-layer-touch-down = Touch down
landmark-layer-no-warning = No airspace warning
landmark-layer-information = Information
fit-with-label = { $count ->
    [one] Fits in one frame, plus one for the label
   *[other] Split into { $count } frames, plus one for the label
}
fit-frames = { $count ->
    [one] Fits in one frame
   *[other] Split into { $count } frames
}
fit-simplified = Simplified: the outline moves by up to { $distance }
fit-no-point = Click on the map to place the first point
fit-no-text = Type the text
fit-text-too-long = The text is too long: about { $count } letters fit
fit-too-few-points = { $count ->
    [one] This shape needs a point
   *[other] This shape needs at least { $count } points
}
fit-upside-down = The top must lie above the bottom
fit-too-large = The shape is too large for this many frames
fit-radius = A radius must lie between { $least } and { $most }
fit-too-many-circles = These circles need { $count } frames; allow more frames or remove some

landmark-change = Change a landmark
landmark-new = New landmark
landmark-text = Text
landmark-label = Label
landmark-label-hint = What pilots will read
landmark-underground = This zone lies wholly underground, so nobody can enter it. The ground there is at about { $height } or more: raise the top.
landmark-discard = Discard the drawing
landmark-keep = Keep it
landmark-broadcast = Broadcast
landmark-shape = Shape
landmark-meaning = Meaning
landmark-lasts = Lasts
landmark-pieces = { $count ->
    [one] 1 frame
   *[other] up to { $count } frames
}
landmark-split = Split into
landmark-top = Top
landmark-bottom = Bottom
landmark-volume-heights = Heights are above sea level. A bottom of 0 is the ground.
landmark-heights = Heights are above sea level
landmark-undo = Remove the last point
landmark-add = Add a point at the middle of the map
landmark-points = { $count ->
    [one] 1 point
   *[other] { $count } points
}
landmark-points-hint = Click the map to add one. Drag one to move it; right-click removes it.
landmark-radius = Radius { $number }
landmark-height = Height { $number }
landmark-some-winds = Only in some winds
landmark-wind-from = Wind from { $point }
landmark-calm = With none chosen, it shows only in a calm

landmarks-deletion-waits = Its deletion waits for the radio
landmarks-still-shown = Instruments still show it. { $why }
landmarks-sent = Sent at { $time }, repeated every { $interval }. Lasts until { $until }.
landmarks-waiting = Waiting for the radio. Lasts until { $until }.
landmarks-delete = Delete it on all instruments
landmarks-keep = Keep
landmarks-show = Show
landmarks-change = Change…
landmarks-withdraw = Withdraw…
landmarks-none = Cables, landing fields and closed areas that any station broadcasts are listed here and drawn on the map
landmarks-on-air = { $count } on the air
landmarks-dropped = Too many landmarks are being sent; { $count } were left out
landmarks-from-here = this station
landmarks-until = until { $time }
landmarks-wind-hides = hidden in this wind

landmarks-draw = Draw a landmark
landmarks-finish-first = Finish or cancel the landmark that you are drawing first

landmarks-wind = Wind
landmarks-wind-hint = Some landmarks show only in certain winds. { $here }
landmarks-wind-by-hand = Set the wind by hand
landmarks-wind-direction = Wind direction
landmarks-wind-speed = Wind speed
landmarks-wind-unknown = None is known here, so all of them show.
landmarks-wind-set = Here it is { $from } { $speed }, set by hand.
landmarks-wind-measured = Here it is { $from } { $speed }, from { $station }.
landmarks-wind-thermal = Here it is { $from } { $speed }, from a thermal.

## Offline maps, this station and its frames

offline-outline-incomplete = { $name } (not complete)
offline-areas = Stored on this computer
offline-origin = Where the offline street map comes from
offline-address = Address of the offline street map
offline-bad-address = Not taken: { $why }
offline-address-hint = Leave it empty for the usual one. Otherwise give a copy of the Protomaps basemap that you may download from. Stored areas stay.
offline-hint = Store the map while you have internet, and it shows where there is none
offline-round-task = Round the task
offline-in-view = What the map shows
offline-task = Task
offline-view = Map view
offline-back-to-map = Choose an area on the flat map
offline-main-roads = Main roads
offline-all-roads = All roads
offline-paths = With paths
offline-instead = { $why } The offline street map is downloaded instead.
offline-all-stored = All of it is stored
offline-terms = The terms of { $server } allow downloading areas
offline-switched-off = Downloads are switched off. Start fanetscope without --offline.
offline-download = Download
offline-counting = Working out the size…
offline-cached = It is all here from earlier viewing. Download keeps it for good.
offline-size-both = Map and terrain: about { $size } to download
offline-size-map = Map: about { $size } to download
offline-size-terrain = Terrain: about { $size } to download
offline-progress = { $done } of { $tiles } tiles, { $size } downloaded
offline-retrying = Trying again: { $why }
offline-complete = Complete · { $map }
offline-incomplete = Not complete · { $map }
offline-keep = Keep
offline-really-remove = Really remove
offline-remove = Remove…
offline-show = Show
offline-resume = Resume

offline-not-removed = The area cannot be removed: { $why }
offline-ready-coarser = Ready for offline use. The server lacks { $missing } of the { $tiles } tiles, so coarser ones stand in.
offline-ready = Ready for offline use
offline-cancelled = The download was cancelled. It can be resumed.
offline-stopped-moved = The download stopped: { $why }. Resume it when that is put right. If the map has moved, change its address on this page.
offline-stopped = The download stopped: { $why }. Resume it when that is put right.

station-position = Position
station-name = Name
station-name-field = Station name
station-name-example = Such as Retrieve 1
station-broadcast-name = Broadcast the name every 4 minutes
station-shown-as = Show this station to pilots as
station-distress = Distress call…
station-medical = Medical help…
station-technical = Technical help…
station-calling = This station is calling for help
station-stop-calling = Stop the call…
station-hidden = Nothing (hidden)
station-state = Broadcast state
station-needs-position = Set a position first
station-sent = Last handed to the radio at { $time }
station-not-sent = Not sent yet

frames-from = From { $receiver }
frames-filter = Filter frames
frames-filter-hint = Name, address, type or hex
frames-pause = Pause
frames-empty = Every frame appears here as it is heard, with its raw bytes
frames-count = { $count } of the last { $lines } lines. Click one for its fields.
frames-damaged = damaged line
frames-error = error

offline-round-place = Round { $place }

## The pilot list and the launch check

pilots-empty = With a pilot list, those who are never heard count too. Import a CSV, XLSX or FSDB file, or drop one on the window.
pilots-import = Import a pilot list…
pilots-add = Add a pilot…
pilots-use-earlier = Use the last day's pilot list
pilots-looking = Looking for a pilot list
pilots-no-earlier = None of the last days has a pilot list. Import one
pilots-earlier-used = The pilot list of { $day } is loaded
pilots-find = Find a pilot
pilots-more = More for the pilot list
pilots-pair = Pair…
pilots-pair-devices = Pair devices with pilots…
pilots-which = Which pilots to list
pilots-all = All pilots
pilots-part = { $part } ({ $count })
pilots-nobody = Nobody here
pilots-all-back = All back…

launch-check-title = Launch check
launch-check-count = { $count ->
    [0] Nobody left to check
   *[other] { $count } not heard
}
launch-check-heard = Heard
launch-check-last = Last heard at { $time }
launch-check-swap = Swap…
launch-check-swap-name = Give { $pilot } another device
launch-check-absent = Not flying
launch-check-absent-name = { $pilot } is not flying today
launch-check-pair = Pair a device with { $pilot }
launch-check-more = And { $count } more

## The task's page

task-empty = Import a task (.xctsk, CUP or FSDB), paste the text of its QR code, or build one from waypoints on the map
task-import = Import a task…
task-import-another = Import another task…
task-paste = Paste a QR code's text…
task-build = Build a task…
task-edit = Edit…
task-more = More for the task
task-show = Show the task on the map
task-remove = Remove the task
task-race = { $distance } race
task-elapsed = { $distance } against the clock
task-speed-section = Speed section
task-launch-opens = Launch opens
task-no-gate = Any time
task-deadline = Deadline
task-stopped-at = Stopped at { $time }, scored to { $scored }
task-share = Hand out…
task-stop = Stop the task…
task-resume = Take the stop back
task-resume-hint = Scoring goes on. Nobody is told.
task-details = Times and points
task-leaderboard = Leaderboard
task-ess-hint = ESS is the end of the speed section, where a pilot's clock stops
task-provisional = From radio fixes, and no official score. “?” marks a turnpoint only probably reached.
task-nobody = Pilots appear here once they are listed or heard
task-as-of = { $result }, { $age } ago
task-save = Save task
task-discard = Discard
task-role-turn = Turn or goal
task-role-ess = End of speed section
task-point-role = Role of point { $number }
task-point-name = Name of point { $number }
task-point-radius = Radius of point { $number }
task-point-more = More for point { $number }
task-point-move = Move to another place
task-point-earlier = One earlier
task-point-later = One later
task-point-cylinder = Make it a cylinder
task-point-remove = Remove this point
task-first-point = Click the launch on the map, then each turnpoint in order
task-next-point = Click the map to add a point, or find one
task-moving = { $point }: click its new place on the map, or find it
task-moving-cancel = Leave it
task-find = Waypoint or coordinates
task-times = Local times
task-launch-opens-hint = Such as 12:00
task-gates = Start gates
task-gates-hint = Such as 13:00, 13:15
task-deadline-hint = Such as 18:00
task-rules = Rules
task-timing-race = Race to goal
task-timing-elapsed = Against the clock
task-goal-cylinder = Goal cylinder
task-goal-line = Goal line
task-goal-line-hint = The goal's radius is half the line's length
task-start-by-entering = Tell instruments to start by entering
task-tolerance = Tolerance

## The retrieve board

retrieve-phoned = Phoned-in position…
retrieve-add-vehicle = Add a vehicle…
retrieve-heading = { $title }  { $count }
retrieve-missing = To look for
retrieve-waiting = Waiting
retrieve-unlisted = Not on the pilot list
retrieve-landed = Landed, no ride asked for
retrieve-riding = In another vehicle
retrieve-at-goal = At goal
retrieve-unheard = Never heard
retrieve-nobody-waits = Nobody is waiting. Whoever asks for a ride, by radio or by phone, appears here.
retrieve-hidden = Also waiting, outside the chosen group: { $names }
retrieve-assign = Send vehicles
retrieve-assign-hint = The longest wait first, to the vehicle that passes nearest
retrieve-fold = Hide the names: { $title }
retrieve-unfold = Show the names: { $title }
retrieve-all-back-name = All back: { $title }
retrieve-seats = { $free } of { $seats } free
retrieve-seats-short = { $count ->
    [one] 1 seat short
   *[other] { $count } seats short
}
retrieve-vehicle-more = More for { $vehicle }
retrieve-copy-run = Copy the run for a chat
retrieve-show-vehicle = Show on the map
retrieve-edit-vehicle = Edit or rename…
retrieve-is-on-board = On board
retrieve-vehicle-back = { $vehicle } is back…
retrieve-stop = ({ $number }) { $pilot }
retrieve-waits = Waiting { $span }
retrieve-status-for = { $status }, { $span }
retrieve-no-position = No position
retrieve-asking-at-goal = Asking for a ride there: { $names }
retrieve-by-radio = seen { $time }
retrieve-by-phone = phoned { $time }
retrieve-from-here = { $distance } { $direction } of here
retrieve-from-goal = { $distance } { $direction } of goal
retrieve-from-vehicle = { $distance } { $direction } of the vehicle
retrieve-from-stop = { $distance } { $direction } of the last stop
retrieve-on-board = Pick up
retrieve-on-board-name = On board: { $pilot }
retrieve-vehicle-for = Send a vehicle for { $pilot }
retrieve-send = Send { $vehicle }
retrieve-send-none = Send none

## Messages and the roll call

messages-find = Find someone to write to
messages-nobody = Nobody of that name or number has a device
messages-everyone = Everyone
messages-everyone-hint = To every device in range
messages-roll-call = Roll call
messages-roll-call-hint = See whose device has your text
messages-new = { $count } new
messages-new-elsewhere = Unread elsewhere: { $names }
messages-own-text = You: { $text }
messages-back = All conversations
messages-show = Show on the map
messages-heard = Heard { $time }
messages-not-heard = Not heard
messages-none = No messages yet
messages-no-broadcasts = No broadcasts yet. What you send here goes to every device in range.
messages-from = { $who } · { $time }
messages-from-to-everyone = { $who } · { $time } · to everyone
messages-you = You
messages-other-station = Another station
messages-retry = Try again
messages-cancel = Cancel
messages-field = Message text
messages-write = Write a message
messages-write-everyone = Write to everyone
messages-keep-trying = Keep trying for { $minutes } min, when heard
messages-send = Send
messages-send-everyone = Send to everyone
messages-room = { $count ->
    [0] One message is full
    [one] Room for 1 more letter
   *[other] Room for { $count } letters
}
messages-parts = Goes out as { $count } numbered messages
messages-too-long = { $count ->
    [one] 1 letter too long
   *[other] About { $count } letters too long
}
messages-accents = Some instruments may not show accents or other scripts
messages-phrases = Quick phrases
messages-edit-phrases = Edit the phrases…
messages-phrases-hint = Empty one to remove it
messages-phrases-done = Done
messages-phrase = Phrase { $number }
messages-phrase-hint = Another phrase
messages-connect = Radio and region…
messages-airtime = { $percent } % of this hour's airtime used{ $waiting ->
    [0] { "" }
   *[other] , { $waiting } waiting
}
messages-airtime-hint = A station may transmit for 1 % of the time. Messages wait when that is used up.
messages-unsigned = This radio does not tell its address, so what it sends is not signed

roll-call-hint = It goes to everyone at once, then to each pilot until their device confirms it
roll-call-field = Roll call text
roll-call-field-hint = What they must know
roll-call-flying = In the air
roll-call-all = All pilots
roll-call-by-hand = My choice
roll-call-send = { $count ->
    [0] Nobody chosen
    [one] Send to 1 pilot
   *[other] Send to { $count } pilots
}
roll-call-nobody = Pilots can be chosen here once they have been heard
roll-call-no-device = No device to call: { $names }
roll-call-last = Back to the last roll call
roll-call-new = New roll call…
roll-call-confirmed = { $confirmed } of { $count } confirmed
roll-call-text = “{ $text }”, at { $time }
roll-call-broadcast = Also to all at once. { $delivery }
roll-call-time-left = About { $span } until everyone has been tried
roll-call-all-tried = The others are tried again whenever they are heard
roll-call-stop = Stop trying
roll-call-halted = Nobody is being tried any more: it was stopped, ran out, or the program was restarted
roll-call-again = Try the others again
roll-call-not-read = Confirmed means arrived, not read
roll-call-acknowledged = Device has it
roll-call-retrying = No answer yet
roll-call-waiting = Not in range
roll-call-not-sent = Not sent
roll-call-details = { $status }. { $delivery }{ $rounds ->
    [0] { "" }
    [one] { "" }
   *[other] , after { $rounds } rounds
}

## The list

list-search-hint = Name, number or state
list-options = Sort and filter
list-empty = Nobody is heard yet. Pilots appear here as soon as a radio hears them.
list-no-match = Nobody matches the search or the filter.
list-flood = A flood of addresses: { $count } that were heard least are only in the recording
list-everyone = Show everyone
list-only-listed = Only listed pilots
list-only-favourites = Only favourites
list-only-group = Only { $group }
list-by-position = Leaders first
list-by-urgency = Longest wait first
list-by-name = By name
list-by-height = Highest first
list-by-climb = Best climb first
list-by-distance = Nearest first
list-by-silence = Longest unheard first
list-last-seen = last seen
list-not-confirmed = Not confirmed
group-act-now = Act now
group-watch = Watch
group-needs-ride = Need a ride
group-not-heard = Not heard
group-not-heard-yet = Not heard yet
group-vehicles = Vehicles
group-safe = Safe
group-others = Others
group-earlier-days = Unconfirmed from earlier days

## The card

card = Card
card-close = Close the card
card-not-yet = Not heard by this time
card-directions = Directions
card-directions-code = Directions for a phone
card-is-back = Is back
card-more-actions = More actions
card-more = More
card-less = Less
card-above-ground = { $height } over ground
card-above-sea = above the sea
card-ago = ago
card-old = old
card-flight = Flight
card-last-in-the-air = Last in the air, at { $time }
card-track = { $speed } towards { $point } ({ $degrees }°)
card-altitude = Altitude
card-by-gps = { $height } (GPS)
card-over-ground = Above ground
card-climb = Climb
card-speed = Speed
card-height-graph = Height over time
card-height-range = { $low } to { $high }
card-climb-graph = Climb over time
card-climb-range = Climb, { $low } to { $high }
card-near = Near { $position }
card-phoned-in = Phoned in at { $time }, { $span } ago
card-by-radio = Position from { $time }, { $span } ago
card-no-fix = This device has sent no position. It may have no GPS fix yet.
card-no-position = No position is known
card-trace = { $position } at { $time }
card-phone = Phone
card-vehicle = Vehicle
card-from-here = From here
card-last-by-radio = Last by radio
card-scan = Scan with a phone's camera for directions
card-hide-code = Hide the code
card-code = QR code for navigation
card-for-iphone = For an iPhone
card-for-iphone-hint = This code opens Google Maps. The plain one opens any map app on Android, offline too.
card-copy-link = Copy link
card-copy-line = Copy for a chat
card-wing = Wing
card-colours = Colours
card-nation = Nation
card-group = Group
card-devices = Devices
card-last-heard = Last heard
card-wind = Wind
card-wind-from = { $speed } from { $point } ({ $degrees }°)
card-gusts = Gusts
card-temperature = Temperature
card-humidity = Humidity
card-pressure = Pressure
card-battery = Battery
card-internet = Internet
card-gateway = It is a gateway
card-measured = Measured
card-device = Device
card-address = Address
card-broadcasts-as = Broadcasts as
card-maker = Maker
card-unknown = Unknown
card-model = Model
card-type = Type { $number }
card-firmware = Firmware
card-test-build = { $date } (test build)
card-switched-on = Switched on
card-icao = ICAO
card-aircraft = Aircraft
card-signal = Signal
card-hears = It hears
card-last-frame = Last frame
card-online = Online tracking
card-allowed = Allowed
card-not-allowed = Not allowed
card-closed-call = { $alarm } at { $time }, closed at { $closed }: { $note }
card-read-aloud = To read to the rescue service
card-copy-text = Copy text
card-report = Incident report…
card-nearest = Who is nearest
card-nobody-near = Nobody else has sent a position in the last 10 minutes
card-helper = { $state }, { $ago } · must head { $point } ({ $degrees }°)
card-write-to-them = Write to them
card-close-alarm = Close the alarm “{ $alarm }”…

card-last-seen = last seen

## The first start and the check list

welcome-watch = Watch the sky
welcome-watch-detail = See who flies nearby, and hear every call for help
welcome-retrieve = Drive retrieve
welcome-retrieve-detail = Find pilots who have landed, with no internet
welcome-competition = Run a competition
welcome-competition-detail = A pilot list, a task, and everyone accounted for
welcome-demo-detail = A simulated day. It needs no radio, and sends nothing
welcome-later = You can change this at any time in the menu
prepare-title = Before you set off
prepare-done = { $done } of { $all }
prepare-step-done = { $step }, done: { $detail }
prepare-step-open = { $step }, to do: { $detail }
prepare-radio = Radio
prepare-no-radio = Plug one in and connect it
prepare-no-sound = No loudspeaker: alarms cannot be heard
prepare-muted = Muted
prepare-sound-works = Click to hear an alarm, and set the volume
prepare-sound-unknown = Click to hear an alarm
prepare-map = Map stored
prepare-map-of-task = The task's area needs no internet
prepare-map-of-here = This area needs no internet
prepare-no-map = Store the area while there is internet
prepare-map-elsewhere = Not for all of this area
prepare-pilots = Pilots
prepare-no-pilots = Import the list from a spreadsheet
prepare-paired = Paired
prepare-paired-count = { $paired } of { $all } pilots have a device
prepare-pair-later = Each pilot with their device
prepare-task-start = { $distance }, start at { $time }
prepare-no-task = Import, paste or build it
prepare-zones = { $count ->
    [one] 1 zone
   *[other] { $count } zones
}
prepare-no-airspace = Optional: open an OpenAir file

## Search and help

search-title = Search
search-field = Search for anything
search-hint = A pilot, a place, coordinates or a command
search-nothing = Nothing matches. Try part of a name, a number, or coordinates such as 45.81, 6.25
search-go-to = Go to { $position }
search-place = Place, { $distance } { $point }
help-about = fanetscope { $version }. It is no substitute for the emergency services or for official airspace data.
help-arrows = Arrows
help-arrows-do = Move the map
help-text-size = Ctrl + and -
help-text-size-do = Larger or smaller text
help-tab = Tab
help-tab-do = Next control
help-escape = Esc
help-escape-do = Close, deselect, or end a filter
help-right-click = Right-click
help-right-click-do = What can be done there
help-walking = Walking, which does not mean safe
help-question = Down or silent, and not confirmed
help-hollow = Hollow: an old position
help-marks = A flying pilot is an arrow in the colour of their height, and a silhouette when you zoom in. A number counts the pilots in a pile.

## The program itself

app-settings-unsaved = The settings cannot be saved in { $folder }: { $why }
app-change-unsaved = The change is not saved: { $why }. Use Save the day to keep it
app-job-failed = { $job } failed: { $why }
app-job-broke = { $job } failed unexpectedly
app-imported-with-warnings = Imported with warnings
app-cannot-open = { $file } cannot be opened here
app-files = { $count } files
app-opening = Opening { $file }
app-not-opened = { $file } was not opened
app-no-frames = { $file } holds no frames
app-opened-with-warnings = { $more ->
    [0] Opened with a warning. { $first }
   *[other] Opened with warnings. { $first } (and { $more } more)
}
app-merging = Merging
app-new-day = Starting a new day
app-nothing-saved = Nothing is saved: { $why }
app-cannot-start = the station cannot be started
app-no-window = the window cannot be opened ({ $why })
app-window-failed = the window has failed
app-window-advice = Update the graphics driver, or try again with WGPU_BACKEND=gl. Without a display, "fanetscope listen" records and raises alarms
app-not-listening =
    fanetscope is not listening: { $failure }.

    { $advice }.

## The map

map-name = Map
map-layers = Layers
map-3d = 3D
map-3d-name = 3D view or map
map-zoom-in = Zoom in
map-zoom-out = Zoom out
map-fit = Fit everyone on the map
map-this-station = This station
map-pile = { $count } here
map-pile-at = { $place }: { $count }
map-alarm-out-of-sight = Show { $pilot }, { $distance } away
map-wind = { $from } { $speed }, gusts { $gusts }
map-wind-short = { $from } { $speed }–{ $gusts }
map-thermal = Thermal { $climb }, { $age } ago
map-thermal-detail = At { $height } · wind { $from } { $wind } · { $percent } % sure
map-handle = Point { $number }
map-start-opens = Opens { $times }
map-goal-until = Until { $time }
map-zones-here = Airspace here, from the top
map-no-terrain = No terrain data here
map-ground-height = Ground at about { $height }
map-ground-level = GND
map-limits = { $floor } – { $ceiling }
map-limits-uncertain = { $floor } – { $ceiling } (uncertain)
map-key-trail = Trail { $sink }

layers-show = Show
layers-labels = Labels
layers-tails = Short tails
layers-airspace = Airspace
layers-thermals = Thermals
layers-landmarks = Landmarks
layers-weather = Weather
layers-on-the-ground = People on the ground
layers-coverage = From where positions were heard
layers-alarms-always = Anyone with an alarm is always shown
layers-trails = Trails
layers-all-trails = Everyone's trail
layers-minutes = { $count } min
layers-an-hour = 1 hour
layers-all-day = All day
layers-by-height = Colour by height
layers-by-climb = By climb
layers-base-map = Base map
layers-terrain = Terrain
layers-show-map-file = Show what the map file covers

coverage-heard = Heard from here
coverage-mean = { $dbm } dBm on average
coverage-positions = Positions: { $air } in the air, { $ground } on the ground
coverage-strong = Strong
coverage-fair = Fair
coverage-weak = Weak
coverage-unmeasured = Not measured
coverage-hint = A dot marks where someone was heard on the ground. If squares are missing where pilots flew, raise the antenna or move it past the ridge.

basemap-street = Street
basemap-street-hint = OpenStreetMap. Places that you have looked at stay available offline.
basemap-topographic = Topographic
basemap-topographic-hint = OpenTopoMap, with contour lines. Its server is being wound down, so it may be coarse when zoomed in. Places that you have looked at stay available offline.
basemap-offline = Offline street map
basemap-offline-hint = Shows the areas that you have prepared for offline use
basemap-none = Built-in overview
basemap-own = Map file or address
basemap-file-kind = Maps
basemap-browse = Browse…
basemap-pale = Pale colours
basemap-terrain-online = Downloaded as needed
basemap-terrain-none = No terrain
basemap-terrain-own = Terrain folder or address
basemap-terrain-folder = Folder with .hgt files or Terrarium tiles
basemap-terrain-credits = Terrain credits
basemap-hill-shading = Hill shading
basemap-terrain-problem = Terrain: { $problem }
basemap-blocked = Blocked by the map's server: showing the offline street map
basemap-no-connection = No connection: showing the offline street map
basemap-unusable = Choose another map. { $problem }
basemap-part-missing = Part of the map is missing: { $problem }
basemap-stored-only = Stored map only: { $problem }
basemap-unknown-layers = Drawn plainly: the layers ({ $layers }) are not those of Protomaps or OpenMapTiles
basemap-file-not-this-far = The map file has nothing here, or not this far out
basemap-file-empty-here = The map file has nothing here
basemap-nothing-stored = No map is stored for this place. Prepare the area when online, or open a map file.

weather-graph = Wind and gusts in the last hour, up to { $gust }
