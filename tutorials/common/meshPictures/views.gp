# SPDX-License-Identifier: GPL-3.0-or-later
# For the tutorial 'name': the picture's size, the names of its zones, the box
# of the close-up, and the labels on the whole domain as "x y words".

zones = "background ring"
split = 0.5
height = 520
scale = 1

# Where much of a body's mesh lies in a solid, only its holes show the shape
drawsHoles = 0
array labels[5] = ["", "", "", "", ""]

if (name eq "movingCylinder") {
    closeUp = "-1.8 1.8 -1.8 1.8"
    labels[1] = "0 9 far field, on all sides"
    labels[2] = "0 -2.6 cylinder, moving up and down"
}
if (name eq "floatingCylinder") {
    zones = "tank frame"
    closeUp = "-0.4 0.4 -0.42 0.36"
    split = 0.6
    height = 440
    labels[1] = "0 0.42 open top"
    labels[2] = "-1 -0.7 walls"
    labels[3] = "-1 0.1 air"
    labels[4] = "-1 -0.17 water"
    set arrow from -1.6, -0.0333 to 1.6, -0.0333 nohead lw 2 lc "#56B4E9" front
}
if (name eq "fallingBodies") {
    zones = "tank 'lower ring' 'upper ring'"
    scale = 1000
    closeUp = "-7 7 35 50"
    split = 0.35
    height = 620
    labels[1] = "0 10 closed tank"
    labels[2] = "0 3 floor"
}
if (name eq "valve") {
    zones = "channel gate"
    drawsHoles = 1
    closeUp = "-0.75 0.75 -0.1 1.1"
    split = 0.55
    height = 450
    labels[1] = "-1.6 0.5 inlet"
    labels[2] = "2.55 0.5 outlet"
    labels[3] = "1.5 1.5 gate, coming down"
}
if (name eq "lobePump") {
    zones = "casing 'left rotor' 'right rotor'"
    drawsHoles = 1
    closeUp = "-0.9 0.9 -0.7 1.1"
    labels[3] = "-1 0 rotor"
    labels[4] = "1.1 0 rotor"
    labels[1] = "0 2.05 inlet"
    labels[2] = "0 -2.05 outlet"
}
if (name eq "rotatingVortex") {
    zones = "background 'turning block'"
    closeUp = ""
}
if (name eq "cylinder") {
    zones = "channel ring"
    closeUp = "0 0.41 0 0.41"
    split = 0.65
    height = 420
    labels[1] = "0 0.48 inlet"
    labels[2] = "2.15 0.48 outlet"
    labels[3] = "1.1 0.48 walls above and below"
}
if (name eq "cornerFlow") {
    zones = "'outer cube' 'inner cube'"
    closeUp = ""
    labels[1] = "0 0.55 inflow through the lid"
    labels[2] = "0.52 0 outlet"
}
if (name eq "cavity") {
    zones = "'lower part' 'upper part'"
    closeUp = ""
    labels[1] = "0 0.45 lid, sliding to the right"
}
