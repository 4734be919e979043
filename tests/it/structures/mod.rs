mod bracing;
mod buildings;
mod cases;
mod force_tables;
mod frames;
mod loads;
mod stability;
