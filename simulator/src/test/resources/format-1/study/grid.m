function mpc = grid
% Synthetic: wind at bus 1, behind a line of 60 MW to the load and the unit at bus 2.
mpc.version = '2';
mpc.baseMVA = 100;
mpc.bus = [
1 1 20 0 0 0 1 1 0 230 1 1.1 0.9;
2 3 100 0 0 0 1 1 0 230 1 1.1 0.9;
];
mpc.gen = [
2 0 0 0 0 1 100 1 150 10;
];
mpc.branch = [
1 2 0 0.1 0 60 0 0 0 0 1 -360 360;
];
mpc.gencost = [
2 0 0 3 0.05 20 0;
];
