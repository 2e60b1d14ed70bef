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
    [0] No pilot is hidden by that
    [one] That hides 1 pilot: { $names }
   *[other] That hides { $count } pilots: { $names }
}
cause-station-calls = The crew of { $name } calls, from { $position }
reason-hidden = Heard only by a station that brings no news now
said-by-station = Marked by { $station }, { $age } ago
said-by-radio-of = By radio via { $station }, { $age } ago
refusal-no-sender = This station has no radio, and no station that can send is in touch
not-sent-no-sender = no station that can send answered in time

demo-hq = HQ
demo-van = Van
demo-hilltop = Hilltop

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
refusal-message-too-long = The message has { $bytes } bytes, more than fits in { $parts } parts of { $each }. Shorten it
refusal-roll-call-too-long = A roll call must fit in one message of { $bytes } bytes. Shorten it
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
rescue-last-in-the-air = Last in the air at { $time }: { $alt } m above sea level, { $climb } m/s, { $speed } km/h towards { $heading }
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
