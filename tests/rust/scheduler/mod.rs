mod model;
mod property;
mod scenarios;
