format: 1
id: radio-network
title: Radio network registration
summary: >-
  Before a border a balise group orders the train on to another radio network. The on-board remembers that
  network without power. During start of mission the driver can choose one too.
clauses: [3.5.6.1, 3.5.6.2, 3.5.6.5, 5.4.3.2]
combinations: {L1: [FS]}

start: {speed: 40 km/h}

steps:
  - say: A balise group orders network 20421. The on-board has its mobile terminals register at once.
    do: {balise: {packets: [{packet: 45, NID_MN: "20421"}]}}
    expect: {register_request: 20421, recorded: {jru: 6, packets: 45}}
  - say: A second group repeats the order. The terminals are registered already, so nothing happens.
    do: {balise: {at: 150 m, packets: [{packet: 45, NID_MN: "20421"}]}}
    never: {register_request: 20421}
    for: 3 s
  - say: The train stops and is switched off.
    do: {stop: now, cab: none, switch: {powered: off}}
    expect: {mode: NP}
  - say: Switched on again, it registers with the network that was ordered, and not with its default, 26210.
    wait: 5 s
    do: {switch: {powered: on}}
    expect: {register_request: 20421}
  - say: The driver opens the desk, and selects level 2 from the Main window. The RBC contact window opens.
    do: [{cab: A}, {complete: windows}, {press: level}, {enter: {level: Level 2}}]
    expect: {window: rbc_contact, enabled: radio_network}
  - say: The driver chooses network 26210 from the list, and the terminals register with it.
    do: {press: radio_network, enter: {radio_network: "26210"}}
    expect: {register_request: 26210, recorded: {jru: 24, NID_MN: "26210"}}
  - say: The driver calls the RBC by the short number, and the connection symbol appears.
    do: {press: use_short_number}
    expect: {sent: 159, symbol: ST03}

end: {mode: SB, level: L2, session: rbc1}
