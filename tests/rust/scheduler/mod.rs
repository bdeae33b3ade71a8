mod bad_network;
mod model;
mod property;
mod scenarios;
