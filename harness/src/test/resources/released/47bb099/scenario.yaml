version: 1
net: net.csv
column: {capacity: cap_am}
turns: turns.csv
u-turns: ban
distance-factor: 0.1
demand-scale: 1.25
capacity-scale: 0.9
unreachable: drop
select-link: [3-4]
classes:
  - {name: car, trips: cars.csv, value-of-time: 30}
  - {name: truck, trips: trucks.csv, share: 0.8, pce: 2.5, toll-factor: 0.5, toll-column: truck_toll, banned: [5-6]}
