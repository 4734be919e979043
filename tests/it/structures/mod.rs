mod bracing;
mod cases;
mod frames;
mod loads;
mod stability;
