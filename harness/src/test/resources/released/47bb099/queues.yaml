version: 1
net: queues-net.csv
trips: queues-trips.csv
model: stable-dynamics
